package dev.bcl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest {
    private static final String VIRTUAL = " --clock virtual";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void start() {
        shell = new Shell(folder).write("copy.bas", "10 IOCTL 1,IOSTATE(201)\nDELAY 10\nGOTO 10\n");
    }

    @Test
    void setsShowsAndTracesPoints() {
        Shell.Outcome run = shell.bcl("run @copy.bas --for 2s --set io.201=1@1s --show IO.1 --trace" + VIRTUAL);
        assertThat(run.out()).isEqualTo("IO.1=1\n");
        assertThat(run.err()).matches("1\\.000s io\\.201=1\n(.*io\\.401=1\n)?1\\.0\\d\\ds io\\.1=1\n");
    }

    @Test
    void whatFallsDueAtTheEndDoesNotRun() {
        shell.write("t.bas", "ON TIMER1 GOSUB 9\nTIMER 1,1000\n1 GOTO 1\n9 n=n+1\nRETURN\n");
        assertThat(shell.out("run @t.bas --for 5s --show var.n" + VIRTUAL)).isEqualTo("var.n=4\n");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,LF",
        "UTF-8,true,CRLF",
        "windows-1252,false,CRLF",
        "windows-1252,false,CR",
        "UTF-16LE,true,CRLF",
        "UTF-16BE,true,LF"
    })
    void everyWayOfSavingAFileGivesTheSameResult(String charset, boolean mark, String ending) {
        String end = ending.replace("CR", "\r").replace("LF", "\n");
        for (String tail : List.of("", end, end + "\032")) {
            String start = mark ? "\uFEFF" : "";
            shell.write("Part.BCL", (start + "#define WORD \"café\"" + tail).getBytes(Charset.forName(charset)))
                    .write(
                            "p.bas",
                            (start + "#include part.bcl" + end + "a$=WORD ' é" + end + "SYSLOG a$+STR$(LEN(a$))" + tail)
                                    .getBytes(Charset.forName(charset)));
            assertThat(shell.out("run @p.bas" + VIRTUAL)).isEqualTo("café4\n");
        }
    }

    @Test
    void everyErrorIsReportedWithItsPlace() {
        shell.write("bad.bas", "SYSLOG \"a\"\nGOTO 99\nx=(1\n");
        Shell.Outcome run = shell.bcl("run @bad.bas");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("bad.bas:2:6: error: ", "GOTO 99\n", "^", "bad.bas:3:5: error: ");
    }

    @Test
    void aRunTimeErrorNamesTheCallChain() {
        shell.write("div.bas", "GOSUB 10\nEND\n10 SYSLOG STR$(1/z)\nRETURN\n");
        assertThat(shell.err(1, "run @div.bas" + VIRTUAL))
                .startsWith("div.bas:3: ")
                .contains("div.bas:1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run @none.bas|none.bas",
                "run @copy.bas --show io.99999 --clock virtual|io.99999",
                "run @copy.bas --set oi.1=1 --clock virtual|did you mean io.1?",
                "run @copy.bas --for 5min|did you mean 5m?",
                "run @copy.bas --clok virtual|did you mean --clock?",
                "run @copy.bas --target barionett|did you mean barionet?",
                "run @copy.bas --files @nowhere|nowhere",
                "run @copy.bas --extension @copy.bas|is not a jar",
                "rnu @copy.bas|did you mean run?",
                "dump @copy.bas|--ir or --bytecode",
                "compile @copy.bas -o @copy.bas|must end in .jar"
            })
    void wrongUsageIsNamed(String command, String message) {
        assertThat(shell.err(2, command)).contains(message);
    }

    @Test
    void aBusyPortIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            shell.write("listen.bas", "OPEN \"TCP:0.0.0.0:80\" AS 1\n");
            assertThat(shell.bcl("run @listen.bas --state @state --port 80=" + taken.getLocalPort())
                            .err())
                    .contains(Integer.toString(taken.getLocalPort()), "in use");
        }
    }

    @Test
    void setupOutlastsTheProcess() {
        shell.write(
                "boots.bas",
                "OPEN \"STP:512\" AS 1\nREAD 1,s$\nn=MIDGET(s$,1,1)+1\nMIDSET s$,1,1,n\nWRITE 1,s$,1\nCLOSE 1\n");
        assertThat(shell.out("run @boots.bas --state @state --show var.n")).isEqualTo("var.n=1\n");
        assertThat(shell.out("run @boots.bas --state @state --show var.n")).isEqualTo("var.n=2\n");
    }

    @Test
    void aConfigFileGivesTheProgramAndItsOptions() {
        shell.write(
                "site/plant.yaml", "program: ../copy.bas\nclock: virtual\nfor: 1s\nset: {io.201: 1}\nshow: [io.1]\n");
        assertThat(shell.out("run @site/plant.yaml")).isEqualTo("io.1=1\n");
        assertThat(shell.out("run --config @site/plant.yaml --set io.201=0")).isEqualTo("io.1=0\n");
    }

    @Test
    void checkWarnsOfDoubtfulCode() {
        shell.write("doubt.bas", "count=1\nSYSLOG STR$(cuont)\nOPEN \"AUD:1,0\" AS 1\nEND\nSYSLOG \"never\"\n");
        assertThat(shell.err(0, "check @doubt.bas"))
                .contains("doubt.bas:2:13: warning", "doubt.bas:3:", "audio", "doubt.bas:5:1: warning", "unreachable");
    }

    @Test
    void dumpsAndListsTargets() {
        assertThat(shell.out("dump --ir @copy.bas")).contains("IOCTL");
        assertThat(shell.out("dump --bytecode @copy.bas")).contains("LINENUMBER 1");
        assertThat(shell.out("targets")).contains("barionet50", "emacsys");
    }

    @Test
    void aCompiledJarHoldsItsFilesAndSuccessorsAndIsTheSameEachTime() throws Exception {
        shell.write("first.bas", "END \"second\"\n")
                .write("second.bas", "OPEN \"F_R:a.txt\" AS 1\nREAD 1,a$\nSYSLOG a$\n")
                .write("flash/a.txt", "from flash");
        shell.out("compile @first.bas --files @flash --clock virtual -o @one.jar");
        shell.out("compile @first.bas --files @flash --clock virtual -o @two.jar");
        assertThat(folder.resolve("one.jar")).hasSameBinaryContentAs(folder.resolve("two.jar"));
        assertThat(shell.java(List.of("-jar", "one.jar", "--set", "io.1=1", "--show", "io.201"))
                        .out())
                .isEqualTo("from flash\nio.201=0\n");
    }
}
