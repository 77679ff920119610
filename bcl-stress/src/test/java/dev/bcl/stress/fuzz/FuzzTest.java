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
                            .concat(" ServerSideRequestForgery SqlInjection XPathInjection")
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
        List<byte[]> seeds = Seeds.of(reader);
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        Path log = home.resolve("log.txt");
        Process jazzer = new ProcessBuilder(Jvm.command(
                        scratch,
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Target.class.getName(),
                        "--target_args=" + reader,
                        "--instrumentation_includes=dev.bcl.**",
                        "--custom_hook_includes=dev.bcl.**",
                        "--disabled_hooks=" + SANITIZERS,
                        "--keep_going=20",
                        "--reproducer_path=" + scratch,
                        "-artifact_prefix=" + home + "/",
                        "-max_total_time=" + Scale.count("seconds", 0, 60),
                        "-max_len=4096",
                        "-timeout=20",
                        "-print_final_stats=1",
                        corpus.toString()))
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
