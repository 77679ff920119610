package dev.bcl.basicx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Device;
import dev.bcl.Program;
import dev.bcl.Status;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TasksTest {
    private static final String QUEUES = "Dim A(1 To 12) As Byte, B(1 To 12) As Byte, S(1 To 40) As Byte, N As Long|";

    @Test
    void aThousandTasksRun() {
        String stacks = IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> "Dim S" + i + "(1 To 32) As Byte|")
                .collect(Collectors.joining());
        String starts = IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> "CallTask \"T\", S" + i + "|")
                .collect(Collectors.joining());
        Program program = BasicX.compile(
                "bx01",
                stacks + "Dim Count As Long|Sub T()|Do|Count = Count + 1|Sleep 2.0|Loop|End Sub|Sub Main()|" + starts
                        + "End Sub");
        try (Device chip = program.device().virtualClock().build()) {
            chip.runFor(Duration.ofSeconds(3));
            assertThat(chip.getInt("task.count")).isEqualTo(1000);
            assertThat(chip.getInt("var.Count")).isEqualTo(2000);
            assertThat(chip.messages()).isEmpty();
        }
    }

    @Test
    void theOrderOfBusyTasksRepeatsHoweverTheRunIsCut() {
        Program program = BasicX.compile("bx24", """
                Dim S1(1 To 40) As Byte, S2(1 To 40) As Byte, Mix As Long
                Sub One()|Do|Mix = Mix * 3 + 1|Loop|End Sub
                Sub Two()|Do|Mix = Mix * 5 + 2|If Mix And 63 = 0 Then Sleep 3|Loop|End Sub
                Sub Main()|CallTask "One", S1|CallTask "Two", S2|Sleep 0.5|Debug.Print Mix|End Sub""");
        try (Device whole = program.device().virtualClock().build();
                Device cut = program.device().virtualClock().build()) {
            whole.runFor(Duration.ofMillis(700));
            for (int i = 0; i < 100; i++) {
                cut.runFor(Duration.ofMillis(7));
            }
            assertThat(cut.output()).hasSize(1).isEqualTo(whole.output());
        }
    }

    @Test
    void aBusyTaskIsPreemptedOnTheRealClock() {
        Program program = BasicX.compile("bx24", """
                Dim S(1 To 40) As Byte, Done As Boolean
                Sub T()|Sleep 0.01|Done = True|End Sub
                Sub Main()|CallTask "T", S|Do Until Done|Loop|Debug.Print "released"|End Sub""");
        assertThat(BasicX.output(program.device().simulatedNetwork())).containsExactly("released");
    }

    @Test
    void aDeadlockSaysWhatEachTaskWaitsFor() {
        try (Device chip = BasicX.chip(QUEUES + """
                Sub Filler()|PutQueue B, N, 4|End Sub
                Sub Main()|OpenQueue A, 12|OpenQueue B, 12|CallTask "Filler", S|GetQueue A, N, 1|End Sub""").build()) {
            assertThatThrownBy(chip::run)
                    .hasMessageContainingAll(
                            "t.bas:9: error: deadlock",
                            "Main waits for 1 byte in the queue A, at t.bas:9",
                            "Filler waits for room for 4 bytes in the queue B, which can hold only 3, at t.bas:3");
        }
    }

    @Test
    void aConsumerThatOutlivesMainIsReportedButNoError() {
        try (Device chip = BasicX.chip(QUEUES
                        + "Sub T()|GetQueue A, N, 1|End Sub|Sub Main()|OpenQueue A, 12|CallTask \"T\", S|End Sub")
                .build()) {
            assertThat(chip.run()).isEqualTo(Status.ENDED);
            assertThat(chip.messages())
                    .singleElement()
                    .asString()
                    .contains("deadlock", "T waits for 1 byte in the queue A");
        }
    }

    @Test
    void aSemaphoreDeadlockIsReported() {
        try (Device chip = BasicX.chip("""
                Dim S(1 To 40) As Byte, Left As Boolean, Right As Boolean
                Sub Take(Flag As Boolean)|Do Until Semaphore(Flag)|Sleep 0.01|Loop|Sleep 0.1|End Sub
                Sub T()|Take Right|Take Left|End Sub
                Sub Main()|CallTask "T", S|Take Left|Take Right|End Sub""").build()) {
            chip.runFor(Duration.ofSeconds(2));
            assertThat(chip.messages())
                    .singleElement()
                    .asString()
                    .contains(
                            "deadlock",
                            "Main waits for the semaphore Right, which T holds",
                            "T waits for the semaphore Left, which Main holds");
        }
    }

    @Test
    void theWatchdogResetsAChipThatStopsCallingIt() {
        try (Device chip = BasicX.chip("""
                Dim Boots As New PersistentByte, S(1 To 40) As Byte
                Sub Hang()|Do|Loop|End Sub
                Sub Main()|Dim I As Byte|Boots = Boots + 1|OpenWatchdog 2|For I = 1 To 20|Watchdog|Delay 0.05|Next
                CallTask "Hang", S|End Sub""").build()) {
            chip.runFor(Duration.ofSeconds(1));
            assertThat(chip.getInt("var.Boots")).isOne();
            chip.runFor(Duration.ofMillis(300));
            assertThat(chip.getInt("var.Boots")).isEqualTo(2);
            assertThat(chip.getInt("task.count")).isOne();
            assertThat(chip.messages()).singleElement().asString().contains("watchdog", "64 ms");
        }
    }

    @Test
    void aPowerCycleEndsEveryTaskAndTheListShowsTheNewOnes() {
        try (Device chip = BasicX.chip(
                        QUEUES
                                + "Sub T()|N = N + 1|GetQueue A, N, 1|End Sub|Sub Main()|OpenQueue A, 12|CallTask \"T\", S|Sleep 60.0|End Sub")
                .build()) {
            chip.runFor(Duration.ofSeconds(1));
            chip.powerCycle();
            chip.runFor(Duration.ofSeconds(1));
            assertThat(chip.getInt("var.N")).isOne();
            assertThat(chip.getString("task.list"))
                    .isEqualTo(
                            "Main waits for the end of a sleep, at t.bas:9; T waits for 1 byte in the queue A, at t.bas:4");
        }
    }

    @Test
    void aStackInUseIsReported() {
        try (Device chip = BasicX.chip(
                        QUEUES + "Sub T()|N = N + 1|End Sub|Sub Main()|CallTask \"T\", S|CallTask \"T\", S|End Sub")
                .build()) {
            chip.run();
            assertThat(chip.getInt("var.N")).isEqualTo(2);
            assertThat(chip.messages())
                    .singleElement()
                    .asString()
                    .contains("t.bas:7", "the stack S is still in use by T");
        }
    }

    @Test
    void aLoopThatPollsAndYieldsIsSkippedOnTheVirtualClock() {
        try (Device chip = BasicX.chip(
                        QUEUES
                                + "Sub T()|Do|Sleep 3600.0|N = N + 1|Loop|End Sub|Sub Main()|CallTask \"T\", S|Do Until GetPin(5) = 1|Sleep 0.0|Loop|Debug.Print N|End Sub")
                .build()) {
            chip.runFor(Duration.ofDays(30).plusMinutes(30));
            chip.set("pin.5", 1);
            chip.runFor(Duration.ofSeconds(1));
            assertThat(chip.output()).containsExactly("720");
        }
    }
}
