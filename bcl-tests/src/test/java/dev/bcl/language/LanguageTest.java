package dev.bcl.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.codegen.CodeGenerator;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.tools.debug.Hooks;
import dev.bcl.tools.debug.Place;
import dev.bcl.tools.debug.Probes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs every program under {@code src/test/programs}, whole, split into tiny methods, as a debug build, and against the {@link Oracle}. A program states what is to
 * happen in comments, so adding a test takes no Java:
 *
 * <ul>
 *   <li>{@code run: OPTIONS} gives options;
 *   <li>{@code out: TEXT} is the next line of output;
 *   <li>{@code error COLUMN: TEXT} and {@code warning COLUMN: TEXT} are diagnostics on this line that contain the text;
 *   <li>{@code says: TEXT} is a run-time warning or notice on this line;
 *   <li>{@code fails: TEXT} is the run-time error on this line, and {@code chain: TEXT} a line of its call chain.
 * </ul>
 *
 * Files in a folder called {@code parts} are only used by other programs.
 */
class LanguageTest {
    private static final Path ROOT = Path.of("src/test/programs");
    private static final Pattern NOTE = Pattern.compile(
            "(?:'|/) (run|out|says|fails|chain|(?:error|warning) \\d+):(?: (.*?))?(?= ' (?:error|warning|says|out)\\b|$)");

    private record Note(int line, String kind, String text) {}

    @TestFactory
    Stream<DynamicTest> programs() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT)) {
            return files
                    .filter(Files::isRegularFile)
                    .filter(file -> !ROOT.relativize(file).toString().matches("(.*[/\\\\])?parts[/\\\\].*"))
                    .sorted()
                    .map(file -> DynamicTest.dynamicTest(ROOT.relativize(file).toString(), () -> check(file)))
                    .toList()
                    .stream();
        }
    }

    private static void check(Path file) throws IOException {
        List<Note> notes = notes(file);
        assertThat(notes).as("what %s expects", file).anyMatch(note -> !note.kind.equals("run"));
        List<String> words = texts(notes, "run").stream()
                .flatMap(line -> Stream.of(line.split(" ")))
                .toList();
        RunOptions options = Harness.options(file.getParent(), words);
        Translation translation = Toolchain.of(options).translate(file);
        matches(
                file,
                translation.diagnostics().stream()
                        .map(found -> found.toString().lines().findFirst().orElseThrow())
                        .toList(),
                notes.stream().filter(note -> note.kind.contains(" ")).toList());
        if (translation.program().isEmpty()) {
            return;
        }
        Oracle.check(
                translation,
                Harness.options(
                        file.getParent(),
                        Stream.concat(words.stream(), Stream.of("--for=5s")).toList()),
                Harness.TINY_METHODS);
        checkDebugBuild(translation, options, texts(notes, "out"));
        for (int limit : List.of(CodeGenerator.METHOD_LIMIT, Harness.TINY_METHODS)) {
            try (Harness run = new Harness(translation, options, limit).run()) {
                List<String> failure = run.device
                        .failure()
                        .map(found -> found.toString().lines().toList())
                        .orElse(List.of());
                matches(file, failure.stream().limit(1).toList(), only(notes, "fails"));
                assertThat(failure.stream()
                                .skip(1)
                                .map(line -> line.strip().replace(file.getParent() + File.separator, "")))
                        .as("call chain of %s", file)
                        .containsExactlyElementsOf(texts(notes, "chain"));
                assertThat(run.output).as("output of %s", file).containsExactlyElementsOf(texts(notes, "out"));
                matches(file, run.messages, only(notes, "says"));
            }
        }
    }

    /** A debug build that stops before each of its first lines, and changes nothing there, does the same. */
    private static void checkDebugBuild(Translation translation, RunOptions options, List<String> output) {
        Translation probed = translation.withProgram(
                new Probes(at -> true).addTo(translation.program().orElseThrow()));
        try (Harness run = new Harness(probed, options, CodeGenerator.METHOD_LIMIT)) {
            run.device.library(Hooks.class).serve(new Hooks.Client() {
                private int stops;

                @Override
                public boolean wants(String file, int line, int depth) {
                    return stops < 1000;
                }

                @Override
                public void stop(Place place, Map<String, Object> locals) {
                    stops++;
                }
            });
            assertThat(run.run().output)
                    .as("output of the debug build of %s", translation.source().name())
                    .isEqualTo(output);
        }
    }

    private static void matches(Path file, List<String> found, List<Note> expected) {
        assertThat(found).as("messages of %s", file).hasSameSizeAs(expected);
        for (Note note : expected) {
            String[] kind = note.kind.split(" ", 0);
            String place = file + ":" + note.line + (kind.length == 2 ? ":" + kind[1] + ": " + kind[0] : "") + ": ";
            assertThat(found)
                    .as("%s", note)
                    .anyMatch(message -> message.startsWith(place) && message.contains(note.text));
        }
    }

    private static List<Note> notes(Path file) throws IOException {
        List<Note> notes = new ArrayList<>();
        List<String> lines = Files.readAllLines(file);
        for (int i = 0; i < lines.size(); i++) {
            for (Matcher note = NOTE.matcher(lines.get(i)); note.find(); ) {
                notes.add(new Note(i + 1, note.group(1), Objects.requireNonNullElse(note.group(2), "")));
            }
        }
        return notes;
    }

    private static List<Note> only(List<Note> notes, String kind) {
        return notes.stream().filter(note -> note.kind.equals(kind)).toList();
    }

    private static List<String> texts(List<Note> notes, String kind) {
        return only(notes, kind).stream().map(Note::text).toList();
    }
}
