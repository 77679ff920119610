package dev.bcl.runtime.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GateTest {
    private final Gate gate = new Gate();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final Semaphore deviceMayGoOn = new Semaphore(0);
    private final CompletableFuture<Boolean> deviceEnded = new CompletableFuture<>();
    private int unguardedCount;

    /** Starts the device's thread as {@link Runner} does. The device is then held, and the next run begins the body. */
    private Thread device(Runnable body) {
        Thread thread = new Thread(
                () -> {
                    try {
                        gate.hold();
                        body.run();
                        deviceEnded.complete(true);
                    } catch (RuntimeException | Error e) {
                        deviceEnded.completeExceptionally(e);
                    } finally {
                        gate.leave();
                    }
                },
                "device");
        thread.setDaemon(true);
        gate.run(
                () -> {
                    gate.attach(thread);
                    thread.start();
                },
                () -> {});
        return thread;
    }

    /** A device's body that runs what is posted, and never hands control back until it is drained. */
    private void serveUntilDrained() {
        gate.runPosted();
        while (!gate.isLeaving()) {
            gate.park(Machine.FOREVER);
            gate.runPosted();
        }
    }

    private void run() {
        gate.run(() -> {}, () -> {});
    }

    private void begin() {
        assertThat(gate.begin(() -> true, () -> {})).isTrue();
    }

    private static <T> CompletableFuture<T> onHostThread(Supplier<T> action) {
        return CompletableFuture.supplyAsync(action, task -> {
            Thread thread = new Thread(task, "host");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            Thread.onSpinWait();
        }
    }

    private static String threadName() {
        return Thread.currentThread().getName();
    }

    @AfterEach
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theDeviceEndsWithoutAnException() {
        gate.drain();
        assertThat(deviceEnded.join()).isTrue();
    }

    @Test
    void hostAndDeviceTakeTurns() {
        device(() -> {
            log.add("device 1");
            gate.hold();
            log.add("device 2");
        });
        gate.run(() -> log.add("prepare 1"), () -> {});
        log.add("host");
        gate.run(() -> log.add("prepare 2"), () -> {});
        assertThat(log).containsExactly("prepare 1", "device 1", "host", "prepare 2", "device 2");
    }

    @Test
    void aHostThreadHasControlOnlyWithinACall() {
        device(() -> assertThat(gate.inControl()).isTrue());
        assertThat(gate.inControl()).isFalse();
        assertThat(gate.call(gate::inControl)).isTrue();
        assertThat(gate.inControl()).isFalse();
    }

    @Test
    void aCallRunsOnTheCallerWhileTheDeviceIsHeldAndOnTheDeviceWhileItRuns() {
        device(this::serveUntilDrained);
        assertThat(gate.call(GateTest::threadName)).isEqualTo(threadName());
        begin();
        assertThat(gate.call(GateTest::threadName)).isEqualTo("device");
        assertThat(gate.call(() -> gate.call(GateTest::threadName))).isEqualTo("device");
    }

    @Test
    void anExceptionInACallReachesTheCallerAndSparesTheDevice() {
        device(this::serveUntilDrained);
        begin();
        RuntimeException failure = new IllegalArgumentException("no such point");
        assertThatThrownBy(() -> gate.call(() -> {
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(gate.call(GateTest::threadName)).isEqualTo("device");
    }

    @Test
    void callsFromManyThreadsExcludeEachOtherAndTheDevice() {
        device(() -> {
            while (!gate.isLeaving()) {
                unguardedCount++;
                gate.runPosted();
                gate.hold();
            }
        });
        List<CompletableFuture<Boolean>> hosts = new ArrayList<>();
        for (int host = 0; host < 4; host++) {
            hosts.add(onHostThread(() -> {
                for (int call = 0; call < 250; call++) {
                    gate.call(() -> unguardedCount++);
                }
                return true;
            }));
        }
        int runs = 0;
        for (CompletableFuture<Boolean> host : hosts) {
            do {
                run();
                runs++;
            } while (!host.isDone());
            assertThat(host.join()).isTrue();
        }
        assertThat(gate.call(() -> unguardedCount)).isEqualTo(1_000 + runs);
    }

    @Test
    void aCallThatIsStillQueuedIsAnsweredBeforeTheDeviceIsHeld() {
        device(() -> {
            await(gate::woken);
            gate.hold();
        });
        begin();
        assertThat(gate.call(GateTest::threadName)).isEqualTo("device");
    }

    @Test
    void aCallThatIsStillQueuedIsAnsweredBeforeTheDeviceLeaves() {
        device(() -> await(gate::woken));
        begin();
        assertThat(gate.call(GateTest::threadName)).isEqualTo("device");
    }

    @Test
    void postedActionsRunInOrderAndWhatTheyPostWaitsForTheNextRound() {
        device(() -> {
            while (gate.runPosted()) {
                log.add("round");
            }
        });
        gate.post(() -> {
            log.add("first");
            gate.post(() -> log.add("third"));
        });
        gate.post(() -> log.add("second"));
        assertThat(log).isEmpty();
        run();
        assertThat(log).containsExactly("first", "second", "round", "third", "round");
    }

    @Test
    void anOfferRunsAtOnceOnAHeldDeviceAndIsPostedToARunningOne() {
        device(deviceMayGoOn::acquireUninterruptibly);
        gate.offer(() -> log.add(threadName()));
        begin();
        gate.offer(() -> log.add(threadName()));
        assertThat(log).containsExactly(threadName());
        deviceMayGoOn.release();
        gate.drain();
        assertThat(log).containsExactly(threadName(), "device");
    }

    @Test
    void aCallCancelsTheQuietTimeOfAHeldDevice() {
        device(() -> {
            gate.expectQuiet(500, true);
            gate.hold();
        });
        run();
        assertThat(gate.quietUntil).isEqualTo(500);
        assertThat(gate.call(() -> gate.quietUntil)).isZero();
    }

    @Test
    void aRunningDeviceCannotBeRunAgain() {
        device(this::serveUntilDrained);
        begin();
        assertThatThrownBy(this::run).hasMessageContaining("already running on another thread");
        assertThatThrownBy(this::begin).hasMessageContaining("already running on another thread");
    }

    @Test
    void aDeviceCannotRunItself() {
        device(() -> assertThatThrownBy(this::run).hasMessageContaining("from one of its own listeners"));
        run();
    }

    @Test
    void beginReturnsAtOnceAndItsCallbackRunsWhenTheDeviceIsHeldAgain() {
        device(() -> {
            deviceMayGoOn.acquireUninterruptibly();
            gate.hold();
        });
        CompletableFuture<String> callback = new CompletableFuture<>();
        assertThat(gate.begin(() -> false, () -> callback.complete("declined turn")))
                .isFalse();
        assertThat(gate.begin(() -> true, () -> callback.complete(threadName())))
                .isTrue();
        assertThat(callback).isNotDone();
        deviceMayGoOn.release();
        assertThat(callback.join()).isEqualTo("device");
        assertThat(gate.call(gate::isClosed)).isTrue();
    }

    @Test
    void aDeviceThatHasLeftRunsNoMoreButStillAnswersCalls() {
        device(() -> log.add("ran"));
        run();
        run();
        assertThat(log).containsExactly("ran");
        assertThat(gate.isLeaving()).isTrue();
        assertThat(gate.begin(() -> true, () -> {})).isFalse();
        assertThat(gate.call(GateTest::threadName)).isEqualTo(threadName());
    }

    @Test
    void drainResumesAHeldDeviceAsOftenAsItTakesToLeave() {
        device(() -> {
            gate.hold();
            gate.hold();
            log.add("left");
        });
        gate.drain();
        assertThat(log).containsExactly("left");
        assertThat(gate.thread()).isNull();
    }

    @Test
    void drainWakesAParkedDeviceAndEndsTheRunOfAnotherThread() {
        Thread device = device(this::serveUntilDrained);
        CompletableFuture<Boolean> running = onHostThread(() -> {
            run();
            return gate.isLeaving();
        });
        await(() -> gate.equals(LockSupport.getBlocker(device)));
        gate.drain();
        assertThat(running.join()).isTrue();
    }

    @Test
    void aWakeBeforeTheParkIsNotLost() {
        device(() -> {
            // Uses up the thread's permit, so that only the gate itself can remember the wake.
            LockSupport.parkNanos(1);
            gate.park(Machine.FOREVER);
            log.add("woken " + gate.runPosted());
            gate.park(1);
            log.add("woken " + gate.runPosted());
        });
        gate.wake();
        run();
        assertThat(log).containsExactly("woken true", "woken false");
    }

    @Test
    void anInterruptedHostAsksTheDeviceToStopWaitsForItAndStaysInterrupted() {
        device(() -> {
            deviceMayGoOn.acquireUninterruptibly();
            log.add("stopped");
        });
        Thread.currentThread().interrupt();
        gate.run(() -> {}, deviceMayGoOn::release);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(log).containsExactly("stopped");
    }

    @Test
    void anInterruptDoesNotResumeAHeldDevice() {
        Thread device = device(() -> log.add("interrupted " + Thread.interrupted()));
        device.interrupt();
        // The wait has taken note of the interrupt once it has cleared the flag.
        await(() -> !device.isInterrupted());
        gate.run(() -> log.add("prepare"), () -> {});
        assertThat(log).containsExactly("prepare", "interrupted true");
    }
}
