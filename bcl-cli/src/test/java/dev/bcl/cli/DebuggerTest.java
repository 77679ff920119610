package dev.bcl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DebuggerTest {
    private static final String BCL = """
            DIM twice<GOSUB 200>
            #define LIMIT 3
            1 FOR i = 1 TO LIMIT
              GOSUB 100
              total = total + 1 : total = total + 1
            NEXT i
            SYSLOG "total " + STR$(total)
            END
            100 total = total + twice(i)
            RETURN
            200 LOCAL n
            twice = n * 2
            RETURN
            """;

    @TempDir
    Path folder;

    private PanelRun debug(String name, String text, String... options) {
        new Shell(folder).write(name, text);
        return new PanelRun(
                folder.resolve(name),
                Stream.concat(Stream.of("--debug"), Stream.of(options)).toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bcl", "bcl-2004"})
    void stepsByLines(String dialect) throws Exception {
        try (PanelRun run = debug(
                "a.bas",
                "1 GOSUB 100\na = 1 : b = 2\nGOSUB 100\nEND\n100 c = c + 1\nRETURN",
                "--break",
                "1",
                "--dialect",
                dialect)) {
            assertThat(run.stop()).isEqualTo("the main program@1");
            assertThat(run.step("step-over")).isEqualTo("the main program@2");
            assertThat(run.step("step-into")).isEqualTo("the main program@3");
            assertThat(run.step("step-into")).isEqualTo("GOSUB 100@5, the main program@3");
            assertThat(run.step("step-out")).isEqualTo("the main program@4");
            assertThat(run.type("? a + b + c")).isEqualTo("result: 5");
            run.call("abort");
            run.awaitView("summary/state", "ended");
            assertThat(run.type("STR$(c) + \"!\"")).isEqualTo("result: \"2!\"");
        }
    }

    @Test
    void editsGlobalsAndLocalsInALoop() throws Exception {
        try (PanelRun run = debug("a.bas", BCL, "--break", "12")) {
            assertThat(run.stop()).isEqualTo("twice()@12, GOSUB 100@9, the main program@4");
            assertThat(run.view().text("debugging/locals")).isEqualTo("{n=1}");
            run.call("set-local", "name", "n", "value", "50");
            assertThat(run.type("? n + LIMIT")).isEqualTo("result: 53");
            run.step("continue");
            run.call("type", "line", "n = 500");
            run.awaitView("debugging/locals/n", "500");
            run.set("var.i", "3");
            run.call("clear-all");
            run.call("continue");
            run.awaitLog("total 1104");
        }
    }

    @Test
    void anErrorInTheConsoleLeavesTheProgramAlone() throws Exception {
        try (PanelRun run = debug("a.bas", BCL, "--break", "7")) {
            run.stop();
            assertThat(run.type("? 1 / (i - 4)")).isEqualTo("error: division by zero (error 8)");
            assertThat(run.type("totl = 1")).isEqualTo("error: the program has no variable totl; did you mean total?");
            assertThat(run.type("GOSUB 77")).startsWith("error: there is no label 77");
            assertThat(run.type("ON TIMER1 GOSUB 100")).contains("only a handler");
            assertThat(run.post("type", "line", "a = 1\nb = 2").body()).contains("one line");
            run.call("continue");
            run.awaitLog("total 18");
        }
    }

    @Test
    void timeStandsStillAndAWaitingProgramCanBePaused() throws Exception {
        try (PanelRun run =
                debug("a.bas", "TIMER 1, 3600000\nSYSLOG \"up\"\n1 DELAY 60000\nGOTO 1\nGOSUB 2\n2 a = 7\nRETURN")) {
            run.awaitLog("up");
            assertThat(run.step("pause")).isEqualTo("the main program@3");
            String time = run.view().text("time");
            run.set("io.201", "1");
            assertThat(run.view().text("time")).isEqualTo(time);
            assertThat(run.type("? IOSTATE(201)")).isEqualTo("result: 1");
            run.call("continue");
            PanelRun.until(() -> run.view().text("time"), later -> !later.equals(time));
        }
    }

    @Test
    void aCallFromTheConsoleStopsAtBreakpointsAndStepOverSkipsHandlers() throws Exception {
        String program =
                "ON TIMER1 GOSUB 2\nTIMER 1, 1\n1 DELAY 20\nIF a THEN GOSUB 3\nGOTO 1\n2 n = n + 1\nRETURN\n3 b = 1\nRETURN";
        try (PanelRun run = debug("a.bas", program, "--break", "3")) {
            run.stop();
            assertThat(run.step("step-over")).isEqualTo("the main program@4");
            assertThat(run.get("var.n")).isNotEqualTo("0");
            run.call("clear-all");
            run.call("break", "at", "8");
            run.call("continue");
            run.call("type", "line", "GOSUB 3");
            assertThat(run.stop()).startsWith("GOSUB 3@8");
        }
    }

    @Test
    void followsAProgramIntoTheOneThatItStarts() throws Exception {
        new Shell(folder).write("next.bas", "1 DELAY 5\nb = 4\nGOTO 1");
        try (PanelRun run = debug("a.bas", "END \"next\"")) {
            PanelRun.until(() -> run.post("break", "at", "next.bas:3").status(), status -> status == 200);
            assertThat(run.stop()).isEqualTo("the main program@3");
            assertThat(run.type("? b")).isEqualTo("result: 4");
        }
    }

    @Test
    void debugsBepi() throws Exception {
        String program =
                "Variables\nu8 Level\nEnd\nStart\nif Input1 = 1\ncall Fill\nendif\nEnd\nsub Fill\nLevel = Level + 1\nOutput1 = 1\nsubend";
        try (PanelRun run = debug("a.bep", program, "--break", "10")) {
            run.set("io.Input1", "1");
            assertThat(run.stop()).isEqualTo("sub Fill@10, the main program@6");
            run.call("type", "line", "Level = 255 + 3");
            run.call("type", "line", "call Fill");
            assertThat(run.step("step-over")).startsWith("sub Fill@11");
            assertThat(run.type("? Level")).isEqualTo("result: 4");
            assertThat(run.type("? 4000000000")).isEqualTo("result: 4000000000");
            run.call("continue");
            run.awaitPoint("io.Output1", "1");
        }
    }

    @Test
    void debugsTheTasksAndLocalsOfABasicXProject() throws Exception {
        new Shell(folder).write("main.bas", """
                Public Total As Integer
                Dim Stack(1 To 40) As Byte
                Sub Main()
                    CallTask "Worker", Stack
                    Do
                        Call Delay(60.0)
                    Loop
                End Sub
                """).write("work.bas", """
                Private Secret As Single
                Sub Worker()
                    Dim Count As Integer, Marks(1 To 2) As Byte, Name As String, Done As Boolean
                    Name = "x"
                    Call Add(Count)
                    Debug.Print Name; CStr(Count); CStr(Marks(2)); CStr(Done); CStr(Total)
                    Call PutPin(25, bxOutputHigh)
                End Sub
                Sub Add(Sum As Integer)
                    Sum = Sum + 1
                End Sub
                """);
        try (PanelRun run = debug("a.bxp", "main.bas\nwork.bas", "--break", "work.bas:10")) {
            assertThat(run.stop()).isEqualTo("Sub Add@10, Sub Worker@5");
            assertThat(run.view().text("tables/0/rows"))
                    .contains("[Main, waits for", "main.bas:6]", "[Worker, runs, work.bas:10]");
            run.call("set-local", "name", "Sum", "value", "6");
            assertThat(run.step("step-out")).isEqualTo("Sub Worker@6");
            assertThat(run.view().text("debugging/locals"))
                    .isEqualTo("{Count=7, Name=x, Done=0, Marks(1)=0, Marks(2)=0}");
            assertThat(run.type("? CSng(Count) + Secret + 0.5")).startsWith("result: 7.5");
            run.call("type", "line", "Done = True");
            run.call("type", "line", "Name = Name & \"y\"");
            run.call("type", "line", "Total = Count * 2");
            run.awaitPoint("var.Total", "14");
            run.call("set-local", "name", "Marks(2)", "value", "9");
            run.call("continue");
            run.awaitLog("print: xy79True14");
            run.awaitPoint("pin.25", "1");
            assertThat(run.view().text("groups/0/controls")).contains("kind=lamp, point=pin.25");

            run.call("type", "line", "Call Delay(0.01) : Total = 1");
            run.awaitPoint("var.Total", "1");
            assertThat(run.type("Call Add(Total)")).contains("never takes a reference to Total");
        }
    }

    @Test
    void debugsEwon() throws Exception {
        String program = """
                DIM a(3)
                ONCHANGE "Level", "GOTO changed"
                END
                changed:
                  r$ = @label$("tank", Level@)
                  PRINT r$; a(2)
                END
                report:
                  TSET 1, 600 : ONTIMER 1, "GOTO changed"
                END
                FUNCTION label$($name$, $n%)
                  $label$ = $name$ + STR$ $n%
                ENDFN
                """;
        try (PanelRun run = debug("a.bas", program, "--break", "12", "--target", "flexy")) {
            PanelRun.until(() -> run.view().text("variables"), variables -> variables.contains("1…3"));
            run.set("tag.Level", "5");
            assertThat(run.stop()).isEqualTo("@label$@12, the action@5");
            assertThat(run.view().text("debugging/locals")).contains("$name$=tank", "$n%=5");
            assertThat(run.type("? $name$ + STR$ ($n% * 2)")).isEqualTo("result: \"tank10\"");
            assertThat(run.type("GOTO nowhere")).startsWith("error: there is no label");
            run.call("type", "line", "$n% = 9 : a(2) = 1.5");
            run.awaitView("debugging/locals/$n%", "9");
            run.call("set-local", "name", "$name$", "value", "well");
            assertThat(run.step("step-out")).isEqualTo("the action@6");
            run.call("continue");
            run.awaitLog("print: well91.5");

            run.step("pause");
            assertThat(run.type("? Level@")).isEqualTo("result: 5");
            run.call("continue");
            run.call("break", "at", "10");
            run.call("type", "line", "GOTO report");
            assertThat(run.stop()).startsWith("report@10");
            assertThat(run.view().text("tables/1/rows/0")).matches("\\[1, 600 s, \\d+ s, GOTO changed]");
        }
    }

    @Test
    void onlyADebugBuildHasProbes() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        try (PanelRun run = debug("a.bas", BCL, "--debug=false", "--serve", "panel=" + port)) {
            assertThat(run.call("source").items("files/0/stops")).isEmpty();
            assertThat(run.post("pause").body()).contains("--debug=false");
        }
        assertThat(new Shell(folder).out("dump --bytecode @a.bas")).doesNotContain("Hooks");
    }

    @Test
    void aScenarioRunsToALine() {
        Shell shell = new Shell(folder).write("a.bas", BCL).write("a.scenario.yaml", """
                program: a.bas
                steps:
                  - run-to: 5
                  - expect: {var.total: 2}
                  - run-to: a.bas:5
                  - set: {var.total: 100}
                  - expect-output: total 110
                    within: 1s
                  - restart
                  - run-to: 2
                """);
        assertThat(shell.err(1, "test @a.scenario.yaml"))
                .contains("a.scenario.yaml:10: expected the program to reach a.bas:2 within 10.000s");
    }
}
