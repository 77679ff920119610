package dev.bcl.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.device.Controller;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.hal.io.options.Durations;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.machine.Machine;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@link LockstepScheduler} against rounds in which the host gives every device every turn. */
class LockstepSchedulerTest {
    private static final long SPAN = 6 * Machine.SECOND;

    /** Sends at uneven times, and tells when the answer comes. */
    private static final String CALLER = """
            OPEN "UDP:0.0.0.0:7" AS 1
            ON UDP GOSUB 20
            10 n=n+1 : DELAY 1+n*n*37%1900
            WRITE 1,STR$(n),0,"192.168.0.3",7
            GOTO 10
            20 READ 1,a$ : SYSLOG a$+" at "+STR$(_TMR_(0)) : RETURN
            """;

    private static final String POLLER = """
            OPEN "UDP:0.0.0.0:7" AS 1
            10 loops=loops+1 : IF LASTLEN(1)>=0 THEN GOTO 10
            READ 1,a$ : WRITE 1,a$+" loop "+STR$(loops),0,"192.168.0.2",7
            GOTO 10
            """;
    private static final String SLEEPER = """
            OPEN "UDP:0.0.0.0:7" AS 1
            ON UDP GOSUB 20
            10 DELAY 1600 : SYSLOG "awake" : GOTO 10
            20 READ 1,a$ : WRITE 1,a$,0,"192.168.0.2",7 : RETURN
            """;
    private static final String PULSE_AFTER_END = "DELAY 700 : IOCTL 1,43";
    private static final String ASKING_CHIP = """
            Sub Main()
                Dim Count As Long, Result As Byte
                Call OpenNetwork(1, 1)
                Do
                    Call Sleep(0.7)
                    Call GetNetwork(2, 400, Count, Result)
                    Debug.Print CStr(Count); " "; CStr(Result)
                Loop
            End Sub
            """;
    private static final String COUNTING_CHIP = """
            Public Count As Long
            Sub Main()
                Call OpenNetwork(2, 1)
                For Count = 1 To 200
                    Call Sleep(0.02)
                Next
            End Sub
            """;

    static Stream<List<String>> plants() {
        return Stream.of(
                List.of(CALLER, POLLER),
                List.of(CALLER, SLEEPER, PULSE_AFTER_END),
                List.of(PULSE_AFTER_END, PULSE_AFTER_END),
                List.of(ASKING_CHIP, COUNTING_CHIP),
                List.of(COUNTING_CHIP, ASKING_CHIP));
    }

    @ParameterizedTest
    @MethodSource("plants")
    void giveTheResultsOfPlainRounds(List<String> sources) {
        List<String> plain = history(sources, LockstepSchedulerTest::plainRounds);
        assertThat(plain).hasSizeGreaterThan(sources.size() + 3);
        assertThat(history(sources, group -> group.runUntil(SPAN, false))).isEqualTo(plain);
    }

    @Test
    void devicesWithNothingToDoPassACenturyAtOnce() {
        List<String> history =
                history(List.of(PULSE_AFTER_END, "END"), group -> group.runUntil(Durations.MAX_NANOS, false));
        assertThat(history).filteredOn(line -> line.contains("io.1=")).hasSize(2);
        assertThat(history)
                .filteredOn(line -> line.endsWith(" at " + Durations.MAX_NANOS))
                .hasSize(2);
    }

    @Test
    void anInterruptStopsEveryDevice() {
        history(List.of(CALLER, POLLER), group -> {
            Thread host = Thread.currentThread();
            group.device("d1").watch("var.a$", (point, value, time) -> host.interrupt());
            group.runUntil(Machine.FOREVER, true);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(group.devices().values()).allMatch(Controller::isStopped);
        });
    }

    @Test
    void aDeviceThatIsStoppedDoesNotHoldUpTheRounds() {
        history(List.of("10 n=n+1 : DELAY 1 : GOTO 10", "END"), group -> {
            Controller first = group.device("d0");
            CompletableFuture<Object> running = new CompletableFuture<>();
            first.watch("var.n", (point, value, time) -> running.complete(value));
            CompletableFuture<Void> stopped = running.thenRunAsync(first::stop);
            group.runUntil(Durations.MAX_NANOS, false);
            stopped.join();
            assertThat(first.isStopped()).isTrue();
        });
    }

    private static void plainRounds(DeviceGroup group) {
        long round = Machine.MILLISECOND;
        for (long time = 0; time < SPAN; ) {
            time = Math.min(SPAN, time + round);
            round = Math.min(round * 2, 16 * Machine.MILLISECOND);
            for (Controller device : group.devices().values()) {
                round = device.isWoken() ? Machine.MILLISECOND : round;
                device.runUntil(time, false);
            }
        }
    }

    /** All output and changes in their order, and then where each device stands. */
    private static List<String> history(List<String> sources, Consumer<DeviceGroup> run) {
        List<String> history = new ArrayList<>();
        try (DeviceGroup group = new DeviceGroup()) {
            for (String source : sources) {
                String name = "d" + group.devices().size();
                Application program = new Toolchain(
                                "", source.contains("Sub Main") ? "bx01" : "barionet", Instant.EPOCH)
                        .translate(new SourceFile("turns.bas", null, source))
                        .load();
                Console console = new Console() {
                    @Override
                    public void print(String line) {
                        history.add(
                                name + ": " + line + ", " + group.device(name).time());
                    }

                    @Override
                    public void report(String message) {
                        history.add(message);
                    }
                };
                DeviceFactory factory = new DeviceFactory(
                        program, new RunOptions(List.of(Setting.of(Option.CLOCK, "virtual"))), List.of());
                group.add(name, factory, console, Terminal.system(), Optional.empty())
                        .watch(
                                null,
                                (point, value, time) -> history.add(name + "." + point + "=" + value + ", " + time));
            }
            run.accept(group);
            group.devices().values().forEach(device -> history.add(device.tokens() + " tokens at " + device.time()));
        }
        return history;
    }
}
