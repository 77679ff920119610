package dev.bcl.stress.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.stress.Jvm;
import dev.bcl.stress.Scale;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs Jazzer on each reader. Its log, its findings and the corpus that it grows stay in {@code target/fuzz}. */
@EnabledIfSystemProperty(named = Scale.PROPERTY, matches = "true")
class FuzzTest {
    /** These look for misuse of what no reader has, such as SQL or processes, and only slow the search down. */
    private static final String SANITIZERS = Stream.of(
                    "BigDecimal ClojureLangHooks Deserialization ExpressionLanguageInjection FilePathTraversal LdapInjection"
                            .concat(" NamingContextLookup OsCommandInjection ReflectiveCall ScriptEngineInjection")
                            .concat(
                                    " RegexInjection RegexRoadblocks ServerSideRequestForgery SqlInjection TemplateInjection")
                            .concat(" UnsafeSanitizer XPathInjection XmlParserSsrfGuidance")
                            .split(" ", 0))
            .map(name -> "com.code_intelligence.jazzer.sanitizers." + name)
            .collect(Collectors.joining(File.pathSeparator));

    static Stream<Reader> readers() {
        return Stream.of(Reader.values())
                .filter(reader -> reader.key().matches(System.getProperty("stress.reader", ".*")));
    }

    @ParameterizedTest
    @MethodSource("readers")
    void noInputThrowsOrHangs(Reader reader, @TempDir Path scratch) throws IOException, InterruptedException {
        Path home = Path.of("target/fuzz", reader.key());
        Path corpus = Files.createDirectories(home.resolve("corpus"));
        List<byte[]> seeds = Seeds.small(reader);
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        Path log = home.resolve("log.txt");
        String watched = reader.watched();
        List<String> command = Jvm.command(
                scratch,
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + FuzzTarget.class.getName(),
                "--target_args=" + reader,
                "--instrumentation_includes=" + watched,
                // Following comparisons finds the magic numbers of a format. For text, the dictionary is far cheaper.
                "--trace=" + (reader.isBinary() ? "cov" + File.pathSeparator + "cmp" : "cov"),
                "--custom_hook_includes=" + (reader.isBinary() ? watched : "none"),
                "--disabled_hooks=" + SANITIZERS,
                "--keep_going=20",
                "--reproducer_path=" + scratch,
                "-artifact_prefix=" + home + "/",
                "-dict=" + Files.write(home.resolve("keywords.txt"), Keywords.of(reader)),
                "-max_total_time=" + Scale.count("seconds", 0, 60),
                "-max_len=" + reader.maxLength,
                "-entropic_scale_per_exec_time=1",
                "-timeout=60",
                "-print_final_stats=1",
                corpus.toString());
        command.remove(Jvm.QUICK_START);
        Process jazzer = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        int exit = jazzer.waitFor();
        List<String> lines = Files.readAllLines(log, ISO_8859_1);
        Scale.report(reader.key() + ": "
                + lines.stream().filter(line -> line.startsWith("Done")).toList());
        assertThat(lines)
                .as("see %s", log)
                .filteredOn(line -> line.startsWith("== Java"))
                .isEmpty();
        assertThat(exit).as("see %s", log).isZero();
    }
}
