package dev.bcl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VcdTest {
    @TempDir
    Path folder;

    /** The changes as in {@code 1000 a.io_1 1}, with each signal's type among them. */
    private List<String> read() throws IOException {
        Map<String, String> names = new HashMap<>();
        List<String> changes = new ArrayList<>();
        String scope = "";
        long time = -1;
        for (String line : Files.readAllLines(folder.resolve("out.vcd"))) {
            String[] words = line.split(" ", 0);
            if (words[0].equals("$scope")) {
                scope = words[2];
            } else if (words[0].equals("$var")) {
                assertThat(names.put(words[3], scope + "." + words[4])).isNull();
                changes.add(scope + "." + words[4] + " " + words[1] + " " + words[2]);
            } else if (line.startsWith("#")) {
                assertThat(Long.parseLong(line.substring(1))).isGreaterThan(time);
                time = Long.parseLong(line.substring(1));
            } else if (!line.startsWith("$")) {
                changes.add(time / 1000 + " "
                        + (words.length == 1
                                ? names.get(line.substring(1)) + " " + line.charAt(0)
                                : names.get(words[1]) + " " + words[0]));
            }
        }
        changes.add("end " + time / 1000);
        return changes;
    }

    @Test
    void holdsEachChangeWithItsTimeAndType() throws IOException {
        new Shell(folder)
                .write("a.bas", "1 DELAY 100\nn = -IOSTATE(501)\nGOTO 1")
                .out(
                        "run @a.bas --clock virtual --for 3s --vcd @out.vcd --show var.n --show temp.1 --set temp.1=1.5 --set io.1=10@1s --set io.501=5@2s --set card.1=26:7@2500ms");
        assertThat(read())
                .contains("a.io_1 wire 1", "a.io_501 integer 32", "a.card_1 string 1")
                .containsSubsequence(
                        "0 a.io_1 0", "1000 a.io_1 1", "2000 a.io_501 b101", "2500 a.card_1 s26:7", "end 3000")
                .contains("2000 a.io_1 0")
                .anyMatch(change -> change.matches("2\\d{3} a.var_n b1{29}011"));
    }

    @Test
    void putsSeveralDevicesOnOneTimeLine() throws IOException {
        new Shell(folder)
                .write("a.bas", "1 DELAY 1\nIOCTL 1, 999\nGOTO 1")
                .write("b.bep", "Start\nOutput2 = Input1\nEnd")
                .write(
                        "all.yaml",
                        "devices:\n  fast: {program: a.bas}\n  slow: {program: b.bep, set: [io.Input1=1@7ms]}")
                .out("run @all.yaml --clock virtual --for 2m --vcd @out.vcd");
        List<String> changes = read();
        assertThat(changes).contains("7 slow.io_Input1 1", "7 slow.io_Output2 1");
        assertThat(changes.stream().filter(change -> change.contains(" fast.io_1 ")))
                .hasSizeGreaterThan(20_000)
                .doesNotHaveDuplicates();
    }

    @Test
    void isWrittenAfterAFailureAndRefusedBeforeTheRun() throws IOException {
        Shell shell = new Shell(folder).write("a.bas", "SYSLOG \"ran\"\nIOCTL 2, 1\na = 1 / IOSTATE(1)");
        shell.err(1, "run @a.bas --clock virtual --vcd @out.vcd");
        assertThat(read()).anyMatch(change -> change.endsWith(" a.io_2 1"));
        assertThat(shell.bcl("run @a.bas --clock virtual --vcd @no/out.vcd"))
                .isEqualTo(new Shell.Outcome(
                        2, "", "bcl: --vcd no/out.vcd: cannot write the file: its folder is missing\n"));
    }
}
