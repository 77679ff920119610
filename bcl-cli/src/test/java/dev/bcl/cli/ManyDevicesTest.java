package dev.bcl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManyDevicesTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writePrograms() {
        shell = new Shell(folder)
                .write("count.bas", "10 n=n+1\nDELAY 100\nGOTO 10\n")
                .write("fault.bas", "DELAY 10\nx=1/x\n");
    }

    @Test
    void aFaultIsReportedWhenItHappensAndTheOthersGoOn() {
        shell.write("plant.yaml", """
                clock: virtual
                devices:
                  bad: {program: fault.bas}
                  good: {program: count.bas, trace: true, set: {io.1: 1@500ms}}
                """);
        Shell.Outcome run = shell.bcl("run @plant.yaml --for 1s --show good.var.n");
        assertThat(run.exit()).isOne();
        assertThat(run.out()).isEqualTo("good.var.n=10\n");
        assertThat(run.err()).matches("bad: fault.bas:2: error: .*\ngood: 0.500s io.1=1\n");
    }

    @Test
    void copiesHaveTheirOwnNumbersStateAndPorts() {
        shell.write("own.bas", "OPEN \"UDP:0.0.0.0:5000\" AS 1\nSYSLOG STR$(id)\n")
                .write("plant.yaml", """
                clock: virtual
                state: kept
                devices:
                  room: {program: own.bas, copies: 3, set: {var.id: $(100+n)}}
                """);
        assertThat(shell.out("run @plant.yaml")).isEqualTo("room-1: 101\nroom-2: 102\nroom-3: 103\n");
        assertThat(folder.resolve("kept").toFile().list()).containsExactlyInAnyOrder("room-1", "room-2", "room-3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            devices: {}                                                            | name at least one device
            devices: {a: {program: count.bas, copies: 0}}                          | copies takes a whole number from 1
            devices: {a: {program: count.bas, copies: 2}, A-2: {program: count.bas}} | two devices are called A-2
            devices: {a: {program: count.bas, state: s}, b: {program: count.bas, state: s}} | bcl: b:
            {bindings: {io.1: {to: x}}, devices: {a: {program: count.bas}}}        | a point starts with its device's name
            {bindings: {a.io.1: {to: x}}, devices: {a: {program: count.bas}}}      | bindings io.1: there is no link 'x'
            """)
    void anErrorKeepsAllFromStarting(String config, String words) {
        assertThat(shell.write("plant.yaml", config).err(2, "run @plant.yaml --clock virtual --for 1s"))
                .contains(words);
    }
}
