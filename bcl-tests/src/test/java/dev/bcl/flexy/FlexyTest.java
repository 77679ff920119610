package dev.bcl.flexy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Bcl;
import dev.bcl.CompileException;
import dev.bcl.Device;
import dev.bcl.Peer;
import dev.bcl.Program;
import dev.bcl.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Flexy as an embedder drives it: state that lasts, streams, and the limits of code in strings. */
class FlexyTest {
    @TempDir
    Path folder;

    private static Program compile(String... lines) {
        return Bcl.compiler().target("flexy").compile("program.bas", String.join("\n", lines));
    }

    private static List<String> run(Device.Builder builder) {
        try (Device device = builder.virtualClock().build()) {
            device.runFor(Duration.ofMinutes(10));
            return device.output();
        }
    }

    private Device.Builder lasting(Program program, String tags) throws IOException {
        return program.device()
                .state(folder.resolve("state"))
                .option(
                        "tags",
                        Files.writeString(folder.resolve("tags.csv"), tags).toString());
    }

    @Test
    void withoutATagListEachNamedTagIsAMemoryTag() {
        try (Device device = compile("Out@ = In@ * 2 : Word@ = 'text' : count% = GETSYS PRG,'NBTAGS'")
                .device()
                .virtualClock()
                .build()) {
            device.set("tag.In", 2.5);
            device.run();
            assertThat(List.of(device.get("tag.Out"), device.get("tag.word"), device.get("var.count%")))
                    .containsExactly(5f, "text", 3);
            assertThatThrownBy(() -> device.get("tag.Wort")).hasMessageContaining("did you mean tag.Word?");
        }
    }

    @Test
    void anInvalidLineIsAnErrorUnlessTheCompilerIsLenient() {
        String source = "IF 0 THEN a$ = b$.c\nPRINT 'ran'";
        assertThatThrownBy(() -> compile(source)).isInstanceOf(CompileException.class);
        assertThat(run(Bcl.compiler()
                        .target("flexy")
                        .lenient()
                        .compile("program.bas", source)
                        .device()))
                .containsExactly("ran");
    }

    @Test
    void historyFilesAndRetentiveTagsOutlastTheProcess() throws IOException {
        Program program = compile(
                "Runs@ = Runs@ + 1 : LOGIO 'Runs' : LOGEVENT 'run é'",
                "FS 'mkdir','/usr/d' : FS 'touch','/usr/d/' + STR$ (9 - Runs@)",
                "PRINT FS 'ls','/usr/d',0",
                "@list('$dtHL $tnRuns $stL $ut') : @list('$dtHT') : @list('$dtEV')",
                "FUNCTION list($what$)",
                "OPEN 'exp:' + $what$ FOR TEXT INPUT AS 1 : $rest$ = GET 1",
                "$more: PRINT GET 1; : IF NOT EOF 1 THEN GOTO $more",
                "CLOSE 1",
                "ENDFN");
        String tags = "Name;TopicName;Type;LogEnabled\nRuns;RET;2;1\n";
        String time = "1767225600;\"01/01/2026 00:00:00\";";
        String event = time + "\"run é\";\"script\";0;0";
        assertThat(run(lasting(program, tags))).containsExactly("8", time + "0;1;3", time + "1", event);
        assertThat(run(lasting(program, tags))).containsExactly("8", time + "0;2;3", time + "2", event, event);
        assertThat(folder.resolve("state/history.db")).isNotEmptyFile();
    }

    @Test
    void aDamagedHistoryIsRefusedByName() throws IOException {
        Program program = compile("LOGEVENT 'x'");
        run(lasting(program, "Name\n"));
        Files.writeString(folder.resolve("state/history.db"), "not a database, and longer than a header".repeat(9));
        assertThatThrownBy(() -> run(lasting(program, "Name\n"))).hasMessageContaining("history.db");
    }

    @Test
    void aChangedTagListReplacesTheSavedConfiguration() throws IOException {
        Program program = compile(
                "SETSYS TAG,'load','A' : PRINT GETSYS TAG,'Unit'",
                "SETSYS TAG,'Unit','saved' : SETSYS TAG,'save' : CFGSAVE");
        assertThat(run(lasting(program, "Name;Unit\nA;first"))).containsExactly("first");
        assertThat(run(lasting(program, "Name;Unit\nA;first"))).containsExactly("saved");
        assertThat(run(lasting(program, "Name;Unit\nA;second"))).containsExactly("second");
    }

    @Test
    void aFolderThatTheDeviceStartedWithCanBeRemovedWithoutTouchingTheSource() throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(folder.resolve("usr/old")).resolve("a"), "x");
        Program program = compile("PRINT FS 'rm','/usr/old';FS 'rm','/usr/old/a';FS 'rm','/usr/old';FS 'count','/usr'");
        assertThat(run(lasting(program, "Name\n").files(folder.resolve("usr")))).containsExactly("-1110");
        assertThat(run(lasting(program, "Name\n").files(folder.resolve("usr")))).containsExactly("-1-1-10");
        assertThat(file).hasContent("x");
    }

    @Test
    void aSerialPortCarriesARequestAndItsAnswer() {
        Program program = compile(
                "OPEN 'com:1, 9600, 8n1n' FOR BINARY OUTPUT AS 3",
                "PUT 3,'READ';CHR$ 13",
                "WAIT 3,'PRINT GET 3,2 : PRINT GET 3'");
        assertThat(run(program.device().peer(Peer.serial(1).reply("READ\r", "230"))))
                .containsExactly("23", "0");
    }

    @Test
    void anExportedTagListLoadsAgain() throws IOException {
        Program program = compile("OPEN 'exp:$dtTL' FOR BINARY INPUT AS 1 : PRINT GET 1,9999;");
        List<String> exported =
                run(lasting(program, "Name,Description,Type,TagValue\nA,\"say \"\"a;b\"\"\",6,x\nB,,1,\"1,5\""));
        assertThat(exported).hasSize(3);
        assertThat(run(lasting(program, String.join("\r\n", exported)))).isEqualTo(exported);
    }

    @Test
    void moreShapesOfCodeThanAreKeptAllGiveTheirValues() {
        assertThat(run(compile(
                                "one% = 1",
                                "FOR i% = 1 TO 300",
                                "sum% = sum% + VAL ('one% + v' + STR$ i% + '%')",
                                "NEXT i%",
                                "FOR i% = 1 TO 20000",
                                "sum% = sum% + VAL ('one% * ' + STR$ i%)",
                                "NEXT i%",
                                "PRINT sum%")
                        .device()))
                .containsExactly("200010300");
    }

    @Test
    void aLoopOfComputedCallsCanBeStopped() {
        try (Device device = compile("again: GOSUB 'su' + 'b' : x = VAL 'x+1' : GOTO again", "sub: RETURN")
                .device()
                .simulatedNetwork()
                .build()) {
            assertThat(device.runFor(Duration.ofMillis(50))).isEqualTo(Status.RUNNING);
        }
    }

    @Test
    void aCyclicSectionThatChangesNothingRests() {
        try (Device device = compile("ewon_cyclic_section:", "IF a% THEN PRINT 'set'", "END")
                .device()
                .virtualClock()
                .build()) {
            device.runFor(Duration.ofMinutes(1));
            assertThat(device.tokens()).isLessThan(2000);
        }
    }
}
