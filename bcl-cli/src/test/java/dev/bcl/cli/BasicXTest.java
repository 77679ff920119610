package dev.bcl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasicXTest {
    private static final String TABLE =
            "Dim T As New IntegerTableData\nSub Main()\nCall T.Source(\"t.txt\")\nDebug.Print T(2, 2)\nEnd Sub\n";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void start() {
        shell = new Shell(folder).write("table.bas", TABLE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "1 2|3|4 5; t.txt:2:1: error: this row has 1 number, but the first row has 2",
                "1,2|3,40000; t.txt:2:3: error: 40000 is out of range for an Integer",
                "1,2|3,,4; t.txt:2:3: error: a number is missing",
                "1 2|3 4.5; t.txt:2:3: error: '4.5' is not a number that an Integer can hold",
                "|; table.bas:3:15: error: the data file t.txt holds no numbers"
            })
    void aWrongDataFileIsReportedWithItsPlace(String data, String message) {
        assertThat(shell.write("t.txt", data.replace('|', '\n')).err(2, "check @table.bas"))
                .contains(message);
    }

    @Test
    void aMissingFileIsReportedWhereItIsNamed() {
        assertThat(shell.err(2, "run @table.bas")).startsWith("table.bas:3:15: error: the data file t.txt is missing");
        assertThat(shell.write("p.bxp", "table.bas\r\nlost.bas\r\n").err(2, "run @p.bxp"))
                .startsWith("p.bxp:2:1: error: the module lost.bas is missing");
    }

    @Test
    void filesAreReadAsTheyAreReallySaved() {
        shell.write("T.TXT", "\uFEFF1,\t2,\r\n\r\n 3\u00A04 \r\n\u001A".getBytes(StandardCharsets.UTF_16LE))
                .write("P.BXP", "\uFEFF\"C:\\Robot\\TABLE.BAS\" \r\n");
        assertThat(shell.out("run @P.BXP")).isEqualTo("4\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1;2|;|3;4", "\"1\",\"2\"|\"3\",\"4\"", "1.0 2.0|3.0 0.4E+1"})
    void aSpreadsheetsExportIsRead(String data) {
        assertThat(shell.write("t.txt", data.replace('|', '\n')).out("run @table.bas"))
                .isEqualTo("4\n");
    }

    @Test
    void decimalCommasAreNotTakenForSeparators() {
        assertThat(shell.write("t.txt", "1,5;2,5").err(2, "check @table.bas"))
                .contains("t.txt:1:2: error", "with a point");
    }

    @Test
    void aStoppedChipShowsWhatItsTasksDid() {
        shell.write(
                "t.bas",
                "Dim S(1 To 40) As Byte\nSub T()\nSleep 2.0\nEnd Sub\nSub Main()\nCallTask \"T\", S\nSleep 3.0\nEnd Sub\n");
        assertThat(shell.out("run @t.bas --clock virtual --for 1s --show task.list"))
                .contains("Main waits for the end of a sleep", "T waits for the end of a sleep");
    }

    @Test
    void theMapIsWrittenAndAnotherProgramTakesItAsAModule() {
        shell.write(
                "tank.bas",
                "Dim Low As Byte\nPublic Level As Single\nDim Top As New PersistentLong\nSub Main()\nEnd Sub\n");
        String map = shell.out("dump --map @tank.bas");
        assertThat(map)
                .contains(
                        "Public Const tank_level As Integer = 207 ' &HCF\n", "tank_top_IsPersistent As Boolean = True");
        shell.out("compile @tank.bas -o @app.jar");
        assertThat(folder.resolve("tank.mpx")).hasContent(map);
        shell.write("user.bas", "Sub Main()\nDebug.Print Tank_Low; \" \"; tank_top\nEnd Sub\n")
                .write("user.bxp", "user.bas\ntank.mpx");
        assertThat(shell.out("run @user.bxp")).isEqualTo("211 32\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "Sub Main()|Debug.Print \"; x; \"|End Sub; 1000 characters",
                "Sub Main()|I = ; (; |End Sub; 250 operands",
                "Sub Main()|; Do|; End Sub; limit of 100",
                "Sub F(; P# As Byte,; )|End Sub; 100 parameters",
                "Option Explicit|; Dim V# As Byte|; ; 10000 module-level variables",
                "Sub Main()|; Dim V# As Byte|; End Sub; 10000 variables"
            })
    void inputPastALimitIsRefused(String before, String repeated, String after, String message) {
        String middle = IntStream.rangeClosed(0, 10_000)
                .mapToObj(i -> repeated.replace("#", Integer.toString(i)))
                .collect(Collectors.joining());
        shell.write("t.bas", (before + middle + Objects.toString(after, "")).replace('|', '\n'));
        assertThat(shell.err(2, "check @t.bas --target bx24")).contains(message);
    }

    @Test
    void checkReportsCodeThatIsTooLarge() {
        shell.write("big.bas", "Dim X As Long\nSub Main()\n" + "X = X * 3 + 1\n".repeat(4000) + "End Sub\n");
        assertThat(shell.err(0, "check @big.bas"))
                .contains("big.bas:2:5: warning: the program is too large for the chip", "32768");
    }

    @Test
    void chipsOfAConfigFileMeetOnTheRealClockAlsoWhenOneHasEnded() {
        shell.write("a.bas", "Dim Level As Integer\nSub Main()\nLevel = 42\nEnd Sub\n")
                .write(
                        "b.bas",
                        "Sub Main()\nDim I As Integer, R As Byte\nCall GetNetwork(99, 400, I, R)\nDebug.Print I\nEnd Sub\n")
                .write(
                        "plant.yaml",
                        "target: bx01\nstate: state\ndevices:\n  a: {program: a.bas, node: '99:1'}\n  b: {program: b.bas}\n");
        assertThat(shell.out("run --config @plant.yaml")).contains("42");
        assertThat(shell.err(2, "run @a.bas --node 5")).contains("only the bx01");
        assertThat(shell.err(2, "run @a.bas --target bx01 --node 65280")).contains("from 0 to 65279");
    }

    @Test
    void scenariosPlayAndCheckPulses() {
        shell.write("echo.bas", "Sub Main()\nDo\nCall PulseOut(6, PulseIn(5, 1) * 2, 1)\nLoop\nEnd Sub\n");
        String steps =
                "program: echo.bas\nsteps:\n  - pulse: {point: pin.5, widths: 700us, after: 5ms}\n  - {expect-pulse: {point: pin.6, widths: %s}, within: 20ms}\n";
        assertThat(shell.write("a.scenario.yaml", steps.formatted("1400us")).out("test @a.scenario.yaml"))
                .contains("1 passed");
        assertThat(shell.write("a.scenario.yaml", steps.formatted("1ms"))
                        .bcl("test @a.scenario.yaml")
                        .toString())
                .contains("expected pin.6 to be 1 for 1000us", "it was last 1 for 1400us");
    }

    @Test
    void aPersistentWriteSurvivesAKill() throws IOException, InterruptedException {
        shell.write(
                "count.bas", "Dim N As New PersistentLong\nSub Main()\nN = N + 21\nDebug.Print N\nDo\nLoop\nEnd Sub\n");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        "count.bas",
                        "--state=state")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("21");
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(shell.out("run @count.bas --state @state --clock virtual --for 1s"))
                .isEqualTo("42\n");
    }
}
