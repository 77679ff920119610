package dev.bcl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Needs Chromium and its chromedriver. */
@Tag("interop")
class BrowserTest {
    @Test
    void aUserClicksDebugsAndSavesAScenario(@TempDir Path folder) throws Exception {
        Shell shell = new Shell(folder).write("door.bas", PanelTest.DOOR);
        Path saved = folder.resolve("door.scenario.yaml");
        try (PanelRun run = new PanelRun(folder.resolve("door.bas"), "--debug", "--watch");
                Chromium browser = new Chromium(folder)) {
            browser.open("http://127.0.0.1:" + run.port() + "/");
            browser.awaitText("#log", "<b>ready</b><img src=x>");
            assertThat(browser.evaluate("document.querySelectorAll('main b:not(.lane b), main img').length"))
                    .isEqualTo("0");

            browser.click("[data-point='io.201'] button");
            browser.find("[data-point='io.1'] .lamp[data-on=true]");

            browser.click("[data-line='10'] button");
            browser.find("[data-line='10'].break");
            browser.click("[data-point='io.201'] button");
            browser.find("[data-line='10'].current");
            browser.find("[data-point='io.1'] .lamp[data-on=false]");
            browser.awaitText("#calls", "door.bas:10");

            browser.click("input[aria-label='var.count']");
            browser.type("input[aria-label='var.count']", "41" + Chromium.ENTER);
            browser.type("#statement", "? count * 2" + Chromium.ENTER);
            browser.awaitText("#log .result", "82");
            browser.click("#continue");
            browser.awaitText("#log", "count 42");

            browser.type("#serial-line", "<i>" + Chromium.ENTER);
            browser.awaitText("#serial-text", "OK <i>");

            browser.click("#save");
            browser.find("#scenario-note.good");
            browser.click("#scenario-download");
            PanelRun.until(() -> saved.toFile().length(), length -> length > 0);
            browser.click("#scenario-close");

            shell.write("door.bas", PanelTest.DOOR.replace("GOTO 10\n", "GOTO 11\n"));
            browser.awaitText("[data-line=\"12\"] + .problem", "no label 11");

            browser.resize(360);
            assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo("true");
        }
        assertThat(saved).content(UTF_8).contains("- set: {var.count: 41}", "\n  - expect-output: \"count 42\"");
        assertThat(shell.write("door.bas", PanelTest.DOOR).out("test @door.scenario.yaml"))
                .contains("1 passed");
    }
}
