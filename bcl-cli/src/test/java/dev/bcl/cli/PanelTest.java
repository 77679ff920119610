package dev.bcl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.engine.index.TargetIndex;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.tools.panel.PanelPage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanelTest {
    static final String DOOR = """
            DIM seen(3), line$(40)
            OPEN "COM:9600,N,8,1,NON:1" AS 2
            TIMER 1, 60000
            SYSLOG "<b>ready</b><img src=x>"
            10 DELAY 5
            READ 2, line$, 0
            IF LASTLEN(2) > 0 THEN WRITE 2, "OK " + line$ + CHR$(10), 0
            IF IOSTATE(201) = IOSTATE(1) THEN GOTO 10
            IOCTL 1, IOSTATE(201)
            count = count + 1
            SYSLOG "count " + STR$(count)
            GOTO 10
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) {
        new Shell(folder).write(name, text);
        return folder.resolve(name);
    }

    private PanelRun door(String... options) {
        return new PanelRun(write("door.bas", DOOR), options);
    }

    private static List<String> rows(PanelRun.Node view, String table) {
        return view.items("tables").stream()
                .filter(each -> each.text("title").equals(table))
                .flatMap(each -> each.items("rows").stream())
                .map(row -> row.value().toString())
                .toList();
    }

    @Test
    void showsAndWorksTheDevice() throws Exception {
        try (PanelRun run = door("--debug")) {
            run.set("io.201", "1");
            run.awaitLog("print: count 1");
            run.set("var.seen(2)", "7");
            run.call("send", "port", "1", "bytes", "hé\n");
            PanelRun.Node view = PanelRun.until(
                    () -> run.view("open", "var.seen()"),
                    each -> each.items("traffic/entries").size() > 1);

            assertThat(view.text("values/io.1")).isEqualTo("1");
            assertThat(view.text("traffic/entries/1/bytes")).isEqualTo("OK hé\n");
            assertThat(view.items("variables"))
                    .extracting(row -> row.text("point") + "=" + row.text("value"))
                    .contains("var.count=1", "var.line$=hé", "var.seen(2)=7");
            assertThat(view.items("changes/entries"))
                    .extracting(change -> change.text("point") + "=" + change.text("value"))
                    .containsSubsequence("io.1=0", "io.201=1", "io.1=1");
            assertThat(rows(view, "Handles")).singleElement().asString().startsWith("[2, COM:9600");
            assertThat(rows(view, "Timers")).singleElement().asString().startsWith("[1, 60000 ms");
            assertThat(rows(view, "Points")).containsExactly("[io.401, 1]");
            assertThat(run.view("log", view.text("log/next")).items("log/entries"))
                    .isEmpty();
            assertThat(run.out.toString(UTF_8)).endsWith("count 1\n");
        }
    }

    @Test
    void everyPointOnEveryPanelExists() throws Exception {
        Map<String, String> programs = Map.of("bcl", "END", "bepi", "Start\nEnd", "basicx", "Sub Main()\nEnd Sub");
        StringBuilder config = new StringBuilder("devices:\n");
        for (TargetSpec target : TargetIndex.all()) {
            write(
                    target.name() + ".bas",
                    programs.getOrDefault(target.dialects().get(0), "END"));
            config.append("  %1$s: {program: %1$s.bas, target: %1$s}\n".formatted(target.name()));
        }
        try (PanelRun run = new PanelRun(write("all.yaml", config.toString()), "--debug")) {
            for (TargetSpec target : TargetIndex.all()) {
                PanelRun.Node view = run.device(target.name()).view();
                assertThat(view.items("tables")).as(target.name()).hasSizeGreaterThan(1);
                view.items("groups").stream()
                        .flatMap(group -> group.items("controls").stream())
                        .forEach(control -> assertThat(view.at("values/" + control.text("point"))
                                        .value())
                                .as(control.toString())
                                .isNotNull());
            }
        }
    }

    @Test
    void showsAlarmsMessagesAndTheErrorsThatAFlexyOutlives() throws Exception {
        Path tags = write("tags.csv", "Name;AlEnabled;AlHigh;Unit\nLevel;1;80;%\n");
        Path program = write("a.bas", """
                ONALARM "Level", "GOTO call"
                OPEN "file:/usr/log.txt" FOR BINARY OUTPUT AS 2
                PRINT "up"
                END
                call:
                IF ALSTAT "Level" = 2 THEN SENDSMS "+32400000001,gsm,0", "high" : x = 1 / z
                """);
        try (PanelRun run = new PanelRun(program, "--debug", "--tags", tags.toString(), "--target", "flexy")) {
            run.awaitLog("up");
            run.set("tag.Level", "90");
            run.awaitLog("error: " + program + ":6");
            PanelRun.Node view =
                    PanelRun.until(run::view, each -> !rows(each, "Outbox").isEmpty());
            assertThat(view.text("summary/state")).isEqualTo("running");
            assertThat(view.text("groups/0/controls/0"))
                    .contains("hint=%", "alarm=ALM HIGH", "acknowledge=alarm.Level");
            assertThat(rows(view, "Outbox")).singleElement().asString().contains("SMS", "text=high");
            assertThat(rows(view, "Files")).containsExactly("[2, file:/usr/log.txt for output]");

            run.set("alarm.Level", "ack");
            run.awaitView("groups/0/controls/0/alarm", "ACK HIGH");
            PanelRun.Node scenario = run.call("scenario");
            assertThat(scenario.text("note")).as(scenario.text("text")).isEmpty();
            assertThat(scenario.text("text"))
                    .contains("tags.csv", "expect: {alarm.Level: 2}", "outbox.sms.last", "expect-error");
        }
    }

    @Test
    void restartKeepsTheOutputsAndPowerCycleDoesNot() throws Exception {
        try (PanelRun run =
                new PanelRun(write("a.bas", "SYSLOG \"relay \" + STR$(IOSTATE(1))\nIOCTL 1, 1\nEND"), "--debug")) {
            run.awaitView("summary/state", "ended");
            run.call("restart");
            run.awaitLog("relay 1");
            run.call("power-cycle");
            PanelRun.until(() -> run.out.toString(UTF_8), "relay 0\nrelay 1\nrelay 0\n"::equals);
        }
    }

    @Test
    void listsSeveralDevicesWhateverBecomesOfOne() throws Exception {
        write("door.bas", DOOR);
        write("bad.bas", "a = 0\nb = 1 / a");
        write("held.bas", "1 a = a + 1\nGOTO 1");
        Path config = write(
                "plant.yaml",
                "devices:\n  door: {program: door.bas}\n  bad: {program: bad.bas}\n  held: {program: held.bas, break: 2}\n");
        try (PanelRun run = new PanelRun(config, "--debug")) {
            assertThat(run.device("bad").awaitView("summary/state", "failed").text("failure/chain/0/place/line"))
                    .isEqualTo("2");
            assertThat(run.device("held").stop()).isEqualTo("the main program@2");
            run.device("door").set("io.201", "1");
            run.awaitPoint("io.1", "1");

            assertThat(run.call("devices").items("devices"))
                    .extracting(device -> device.text("name") + " " + device.text("state"))
                    .containsExactly("door running", "bad failed", "held paused");
            assertThat(run.err.toString(UTF_8)).containsOnlyOnce("division by zero");
        }
    }

    @Test
    void theVirtualClockKeepsStepWithTheUserUnlessItHasAnEnd() throws Exception {
        try (PanelRun run = new PanelRun(
                write("a.bas", "FOR i = 1 TO 60\nDELAY 60000\nNEXT i\nSYSLOG \"an hour\""),
                "--debug",
                "--clock",
                "virtual")) {
            assertThat(run.log()).isEmpty();
            run.call("speed", "times", "10000");
            run.awaitLog("an hour");
        }
        assertThat(new Shell(folder).out("run @a.bas --debug --clock virtual --for 2h"))
                .isEqualTo("an hour\n");
    }

    @Test
    void refusesOtherSitesAndNames() throws Exception {
        try (PanelRun run = door("--debug")) {
            String set = "point=io.201&value=1";
            for (String header : List.of(
                    "Origin: http://other.test",
                    "Origin: null",
                    "Origin: http://127.0.0.1:1",
                    "Sec-Fetch-Site: same-site",
                    "Host: other.test",
                    "Host: other",
                    "Host: 192.0.2.1")) {
                assertThat(run.request("POST /api/set", set, header).status())
                        .as(header)
                        .isEqualTo(403);
            }
            assertThat(run.request("GET /api/set?" + set, "").status()).isEqualTo(405);
            assertThat(run.get("io.201")).isEqualTo("0");
            assertThat(run.request("POST /api/set", set, "Host: localhost:80", "Origin: http://localhost:80")
                            .status())
                    .isEqualTo(200);
            assertThat(run.request("GET /", "", "Host: localhost").head())
                    .contains(" 200 ", "default-src 'self'", "frame-ancestors 'none'");
            assertThat(run.request("GET /Api.class", "").status()).isEqualTo(404);
            PanelPage.RESOURCES.forEach(file -> assertThat(
                            run.request("GET " + file.substring(file.lastIndexOf('/')), "")
                                    .body())
                    .as(file)
                    .isNotEmpty()
                    .doesNotContain("innerHTML", "https://"));
        }
    }

    @Test
    void asksForThePasswordThatItNeedsOffLoopback() throws Exception {
        try (PanelRun run = door("--debug", "--password", "secret", "--panel-host", "gateway.test")) {
            assertThat(run.request("GET /api/devices", "").status()).isEqualTo(401);
            String login = "Authorization: Basic " + Base64.getEncoder().encodeToString("me:secret".getBytes(UTF_8));
            assertThat(run.request("GET /api/devices", "", login, "Host: gateway.test")
                            .status())
                    .isEqualTo(200);
            assertThat(run.request("GET /api/devices", "", login, "Host: other.test")
                            .status())
                    .isEqualTo(403);
        }
        assertThat(new Shell(folder).err(2, "run @door.bas --clock virtual --serve panel=8080 --bind 0.0.0.0"))
                .contains("needs a password");
    }

    @Test
    void saysWhatIsWrongWithARequestOrAnOption() throws Exception {
        try (PanelRun run = door("--debug")) {
            assertThat(run.post("set", "point", "io.501", "value", "5000").body())
                    .contains("from 0 to 1023");
            assertThat(run.post("set", "point", "io.1").body()).contains("'value' is missing");
            assertThat(run.post("send", "port", "1", "bytes", "€").body()).contains("Latin-1");
            assertThat(run.post("break", "at", "99").body()).contains("no statement");
            assertThat(run.post("speed", "times", "10").body()).contains("virtual clock");
            assertThat(new Shell(folder).err(1, "run @door.bas --clock virtual --serve panel=" + run.port()))
                    .contains("--serve panel=");
            assertThat(run.device("nobody").post("state").status()).isEqualTo(404);
        }
        assertThat(new Shell(folder).err(2, "run @door.bas --break 3")).contains("needs the panel");
    }

    @Test
    void watchShowsErrorsInPlaceAndStartsWhatCompiles() throws Exception {
        write("part.bas", "SYSLOG \"one\"\n");
        try (PanelRun run = new PanelRun(write("a.bas", "GOTO 77\n"), "--debug", "--watch")) {
            assertThat(run.call("source").text("problems/0/message")).contains("no label 77");
            write(
                    "a.bas",
                    "#include \"part.bas\"\n1 DELAY 5\nIF IOSTATE(201) THEN a = 1\nIF a THEN GOSUB 2\nGOTO 1\n2 b = 1\nRETURN\n");
            run.awaitLog("print: one");
            run.call("break", "at", "6");

            write("part.bas", "SYSLOG \"two\"\nSYSLOG (\n");
            run.awaitLog("keeps its program");
            PanelRun.until(() -> run.call("source").text("problems/0/place/file"), "part.bas"::equals);
            assertThat(run.view().text("summary/state")).isEqualTo("running");

            write("a.bas", "\n\n" + Files.readString(folder.resolve("a.bas")));
            write("part.bas", "SYSLOG \"three\"\n");
            run.awaitLog("print: three");
            run.set("io.201", "1");
            assertThat(run.stop()).isEqualTo("GOSUB 2@8, the main program@6");
        }
    }

    @Test
    void watchNeedsNoPanel() throws Exception {
        try (PanelRun run = new PanelRun(write("a.bas", "SYSLOG \"one\""), "--watch")) {
            PanelRun.until(() -> run.out.toString(UTF_8), "one\n"::equals);
            write("a.bas", "SYSLOG \"and two\"");
            PanelRun.until(() -> run.out.toString(UTF_8), "one\nand two\n"::equals);
        }
        assertThat(new Shell(folder).write("b.bas", "GOTO 7").err(2, "run @b.bas --watch --clock virtual --for 1s"))
                .contains("no label 7");
    }

    @Test
    void theRecordingRepeatsAnEditAtABreakpoint() throws Exception {
        try (PanelRun run = door("--debug", "--break", "10")) {
            run.call("send", "port", "1", "bytes", "\"a\": \u00ff\u0001\n");
            PanelRun.until(() -> run.view().items("traffic/entries").size(), count -> count > 1);
            run.set("io.201", "1");
            run.stop();
            run.set("var.count", "41");
            run.call("clear-all");
            run.call("continue");
            run.awaitLog("count 42");
            run.call("power-cycle");
            run.awaitLog("count 1");
            PanelRun.Node scenario = run.call("scenario", "beside", "true");

            assertThat(scenario.text("note")).as(scenario.text("text")).isEmpty();
            assertThat(scenario.text("text"))
                    .startsWith("program: door.bas\n")
                    .containsSubsequence(
                            "expect-data",
                            "set: {io.201: 1}",
                            "run-to: \"door.bas:10\"",
                            "expect: {io.1: 1}",
                            "set: {var.count: 41}",
                            "count 42",
                            "power-cycle",
                            "count 1");
            write("door.scenario.yaml", scenario.text("text"));
        }
        assertThat(new Shell(folder).out("test @door.scenario.yaml")).contains("1 passed");
        write("door.bas", DOOR.replace("count + 1", "count + 2"));
        assertThat(new Shell(folder).bcl("test @door.scenario.yaml").exit()).isEqualTo(1);
    }

    @Test
    void aStepThatTheSimulationDoesNotRepeatBecomesAComment() throws Exception {
        try (PanelRun run = door("--debug")) {
            run.awaitLog("ready");
            run.type("SYSLOG \"typed\"");
            PanelRun.Node scenario = run.call("scenario");

            assertThat(scenario.text("passes")).isEqualTo("true");
            assertThat(scenario.text("note")).startsWith("One step");
            assertThat(scenario.text("text")).contains("# - expect-output: typed");

            run.set("io.201", "1");
            run.call("record");
            assertThat(run.call("scenario").text("text"))
                    .contains("steps:\n  - set: {io.201: 1}")
                    .doesNotContain("typed");
        }
    }

    @Test
    void aPackagedJarHasThePageAndNoCompiler() throws Exception {
        write("door.bas", DOOR);
        new Shell(folder).out("compile @door.bas -o @door.jar");
        try (ZipFile jar = new ZipFile(folder.resolve("door.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .containsAll(PanelPage.RESOURCES)
                    .noneMatch(name -> name.matches("dev/bcl/(frontend|codegen|tools/reload)/.*"));
        }
    }
}
