package dev.bcl.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.engine.index.BuiltinIndex;
import dev.bcl.engine.index.TargetIndex;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.tools.scenario.ScenarioRunner;
import dev.bcl.tools.scenario.ScenarioSchema;
import dev.bcl.tools.scenario.steps.Steps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class DocsTest {
    private static final Path ROOT = Path.of("..");

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Pages.FOLDER)) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    @Test
    void theBclBuiltInsAreListedAsTheyAreDeclared() throws IOException {
        Set<String> rows = new TreeSet<>();
        for (Builtin builtin : BuiltinIndex.of("bcl")) {
            if (!builtin.usage().isEmpty()) {
                rows.add("| `" + builtin.usage() + "` | " + builtin.summary()
                        + (builtin.needs().isEmpty() ? "" : " Needs `" + builtin.needs() + "`.") + " |\n");
            }
        }
        Pages.requireEnding("bcl-built-ins.md", "| Form | What it does |\n|---|---|\n" + String.join("", rows));
    }

    @Test
    void thePublishedSchemaIsCurrent() throws IOException {
        Pages.requireEnding("scenario.schema.json", ScenarioSchema.json());
    }

    @Test
    void theSchemaTakesEverySampleAndRefusesAMisspeltStep() throws IOException {
        Schema schema = SchemaLoader.load(new JSONObject(ScenarioSchema.json()));
        List<Path> scenarios =
                ScenarioRunner.find(ROOT.resolve("samples/src/test/bas").toRealPath());
        assertThat(scenarios).isNotEmpty();
        for (Path file : scenarios) {
            JSONObject scenario = json(Files.readString(file));
            assertThatCode(() -> schema.validate(scenario)).as("%s", file).doesNotThrowAnyException();
        }
        assertThatThrownBy(() -> schema.validate(json("program: a.bas\nsteps: [{wiat: 1s}]")))
                .isInstanceOf(ValidationException.class);
    }

    private static JSONObject json(String yaml) {
        return (JSONObject) convert(new Load(LoadSettings.builder().build()).loadFromString(yaml));
    }

    /** The library's own conversion drops a key without a value. */
    private static Object convert(Object node) {
        if (node instanceof Map<?, ?> map) {
            JSONObject object = new JSONObject();
            map.forEach((key, value) -> object.put(key.toString(), convert(value)));
            return object;
        }
        return node instanceof List<?> list
                ? new org.json.JSONArray(list.stream().map(DocsTest::convert).toList())
                : JSONObject.wrap(node);
    }

    @Test
    void everyOptionAndStepIsDocumented() throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path page : pages()) {
            all.append(Files.readString(page));
        }
        assertThat(Stream.concat(
                        TargetIndex.options().stream().map(OptionSpec::key),
                        Steps.all().stream().map(StepKind::key)))
                .filteredOn(key -> !Pattern.compile("(--|`|- |^)" + key + "\\b", Pattern.MULTILINE)
                        .matcher(all)
                        .find())
                .isEmpty();
    }

    @Test
    void everyLinkLeadsSomewhereAndTheReadmeListsEveryPage() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (Matcher link = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)")
                            .matcher(Files.readString(page));
                    link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page + " " + link.group());
                }
            }
            assertThat(ROOT.resolve("README.md"))
                    .content()
                    .contains(page.endsWith("README.md") ? "docs/" : "docs/" + page.getFileName());
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
