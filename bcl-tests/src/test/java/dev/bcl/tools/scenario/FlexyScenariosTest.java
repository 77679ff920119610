package dev.bcl.tools.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the scenarios under {@code src/test/scenarios/ewon}, which cover streams and services from the outside. */
class FlexyScenariosTest {
    private static final Path ROOT = Path.of("src/test/scenarios/ewon");

    private final ScenarioRunner runner = new ScenarioRunner(new ScenarioRunner.Project() {});

    @TestFactory
    Stream<DynamicTest> scenarios() {
        return ScenarioRunner.find(ROOT).stream()
                .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> {
                    Result result = runner.run(file);
                    assertThat(result.verdict()).as("%s", result).isEqualTo(Result.Verdict.PASS);
                }));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "expect-sent: {mail: {subject: Other}} | FAIL | subject=Hello",
                "expect-not-sent: mail | FAIL | subject=Hello",
                "answer-http: {status: 200} | FAIL | none waits",
                "expect-sent: maill | ERROR | did you mean mail?",
                "expect-sent: {mail: {subjet: x}} | ERROR | did you mean subject?"
            })
    void aStepThatDoesNotHoldSaysWhatWasFound(String step, Result.Verdict verdict, String message, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("a.bas"), "SENDMAIL 'a@example.org','','Hello',''");
        Result result = runner.run(Files.writeString(
                folder.resolve("a.scenario.yaml"), "program: a.bas\nsteps:\n  - wait: 1s\n  - " + step));
        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.toString()).contains(message);
    }
}
