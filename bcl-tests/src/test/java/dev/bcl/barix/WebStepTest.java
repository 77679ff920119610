package dev.bcl.barix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.tools.scenario.Result;
import dev.bcl.tools.scenario.ScenarioRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebStepTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {get: '/basic.cgi?21', body: 42, contains: [4, 2], lacks: 1} | PASS  | of device time
            {post: basic.cgi, form: 4, body: 8}         | PASS  | of device time
            {get: /a b.html, status: 404}               | PASS  | of device time
            /missing.html                               | FAIL  | have the status 200, not 404
            {get: '/basic.cgi?1', body: 3}              | FAIL  | to be "3"; it is "2"
            {get: '/basic.cgi?1', contains: 3}          | FAIL  | to contain "3"
            {get: '/basic.cgi?1', lacks: 2}             | FAIL  | to lack "2"
            {get: /, form: a=1}                         | ERROR | give either
            {get: /, status: fine}                      | ERROR | a status is a number
            """)
    void checksTheReply(String step, Result.Verdict verdict, String words, @TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("twice.bas"),
                "ON CGI GOSUB 10" + WebDevice.IDLE + "10 n=VAL(_CGI_$) _CGI_$=\"\" _CGI_$=STR$(2*n)\nRETURN\n");
        Path scenario = Files.writeString(
                folder.resolve("web.scenario.yaml"), "program: twice.bas\nsteps:\n  - web: " + step + "\n");
        Result result = new ScenarioRunner(new ScenarioRunner.Project() {}).run(scenario);
        assertThat(result.verdict()).as(result.toString()).isEqualTo(verdict);
        assertThat(result.toString()).contains(words);
    }
}
