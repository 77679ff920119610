package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import org.junit.jupiter.api.Test;

class EventsTest {
    private TestDevice b = TestDevice.barionet().build();

    private void note() {
        b.print(Long.toString(b.millis()));
    }

    private void every(int timer, int millis) {
        b.events.on(timer, timer);
        b.events.setTimer(timer, millis);
    }

    private Halt haltOf(Runnable main, Runnable... handlers) {
        try {
            b.run(main, handlers);
        } catch (Halt halt) {
            return halt;
        }
        throw new AssertionError("the program did not halt");
    }

    @Test
    void aTimerDoesNotDrift() {
        b.run(
                () -> {
                    every(1, 100);
                    b.events.delay(350);
                },
                () -> {
                    note();
                    b.work(30);
                });
        assertThat(b.output).containsExactly("100", "200", "300");
    }

    @Test
    void missedTicksBecomeOne() {
        b.run(
                () -> {
                    every(1, 100);
                    b.work(450);
                    b.events.delay(100);
                },
                this::note);
        assertThat(b.output).containsExactly("450", "500");
    }

    @Test
    void aSlowHandlerStarvesNeitherTheOthersNorTheProgram() {
        b.run(
                () -> {
                    every(1, 10);
                    every(2, 10);
                    b.work(10);
                    b.print("main");
                    b.work(1);
                },
                () -> {
                    b.print("slow");
                    b.work(25);
                },
                () -> b.print("other"));
        assertThat(b.output).containsExactly("slow", "other", "main", "slow", "other");
    }

    @Test
    void aTimerRestartsStopsAndLosesItsHandler() {
        b.run(
                () -> {
                    every(1, 100);
                    b.events.delay(60);
                    b.events.setTimer(1, 100);
                    b.events.delay(130);
                    assertThat(b.events.timer(1)).isEqualTo(30);
                    b.events.on(1, -1);
                    b.events.delay(200);
                    b.events.on(1, 1);
                    b.events.delay(100);
                    b.events.setTimer(1, 0);
                    b.events.delay(500);
                    assertThat(b.events.timer(1)).isZero();
                },
                this::note);
        assertThat(b.output).containsExactly("160", "460");
    }

    @Test
    void delayIsIgnoredInAHandlerAndLimitedOutside() {
        b.run(
                () -> {
                    every(1, 60_000);
                    b.events.delay(0);
                    b.events.delay(100_000);
                    note();
                },
                () -> {
                    b.events.delay(1000);
                    note();
                });
        assertThat(b.output).containsExactly("60000", "65535");
    }

    @Test
    void uptimeWrapsAndStartsAgainAtReset() {
        b.run(() -> {
            b.machine.sleepUntil((1L << 31) * Machine.MILLISECOND);
            assertThat(b.events.timer(0)).isEqualTo(Integer.MIN_VALUE);
            b.board.reset();
            b.events.delay(7);
            assertThat(b.events.timer(0)).isEqualTo(7);
            assertThat(b.errorOf(() -> b.events.timer(5))).isEqualTo(31);
            assertThat(b.errorOf(() -> b.events.setTimer(5, 1))).isEqualTo(6);
        });
    }

    @Test
    void theWatchdogEndsAProgramThatStopsFeedingIt() {
        Halt halt = haltOf(() -> {
            for (int i = 0; i < 5; i++) {
                b.events.setTimer(0, 100);
                b.events.delay(90);
            }
            b.events.delay(1000);
        });
        assertThat(halt.reason()).isEqualTo(Halt.Reason.FAILURE);
        assertThat(b.millis()).isEqualTo(460);
    }

    @Test
    void releaseStopsTimersAndWatchdog() {
        b.run(
                () -> {
                    every(1, 10);
                    b.events.setTimer(0, 10);
                    b.board.release();
                    b.events.delay(100);
                },
                this::note);
        assertThat(b.output).isEmpty();
    }

    @Test
    void delayZeroOf2004EndsWhenNothingMoreCanHappen() {
        b = TestDevice.barionet().of2004().build();
        Halt halt = haltOf(
                () -> {
                    every(1, 100);
                    b.events.setTimer(2, 100);
                    b.events.on(6, 1);
                    b.events.delay(0);
                },
                () -> {
                    b.registers.control(1, 20);
                    b.events.setTimer(1, 0);
                });
        assertThat(halt.reason()).isEqualTo(Halt.Reason.END);
        assertThat(b.changes).containsExactly("100 io.1=1", "2100 io.1=0");
    }

    @Test
    void delayZeroOf2004WaitsForPackets() {
        b = TestDevice.barionet().of2004().build();
        haltOf(
                () -> {
                    b.handles.open("UDP:0.0.0.0:1000", 1);
                    b.events.on(6, 1);
                    b.after(
                            5000,
                            () -> b.peer.bind(0, () -> {})
                                    .send(TestDevice.endpoint(TestDevice.ADDRESS, 1000), new byte[1], 0, 1));
                    b.events.delay(0);
                },
                () -> b.handles.close(1));
        assertThat(b.millis()).isEqualTo(5000);
    }
}
