package dev.bcl.runtime.basicx.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.code.SafepointSite;
import dev.bcl.runtime.machine.FakeProgram;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Runner;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Tasks are Java code here, on the virtual clock. {@code A@3} in the log means that task A ran in tick 3. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SchedulerTest {
    private final List<String> log = new ArrayList<>();
    private final Machine machine = FakeProgram.machine(true, log);
    private final FakeProgram program = FakeProgram.load(machine);
    private final Scheduler scheduler = new Scheduler(machine);
    private final TaskCalls calls = new TaskCalls(machine, scheduler, new Ram(machine));
    private final Runner runner = new Runner(machine, "tasks", () -> {
        try {
            scheduler.run();
        } catch (Halt halt) {
            log.add((halt.reason() + " " + halt.detail()).strip());
        }
    });
    private String lastWorker = "";
    private boolean flag;

    @AfterEach
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void stop() {
        runner.stop();
    }

    private void run(Runnable main) {
        program.main = main;
        runner.runUntil(Machine.SECOND, false);
    }

    private void note() {
        log.add(scheduler.current.name + "@" + machine.now() / Scheduler.TICK);
    }

    /** Runs tokens until a tick has begun, and notes each time that the processor has come from another worker. */
    private void workUntil(int tick) {
        while (machine.now() < tick * Scheduler.TICK) {
            if (!lastWorker.equals(scheduler.current.name)) {
                lastWorker = scheduler.current.name;
                note();
            }
            machine.fuel -= 10;
            if (machine.fuel <= 0) {
                machine.safepoint(machine.fuel, 0, SafepointSite.of(SafepointSite.Kind.STRAIGHT, 0, 0));
            }
        }
    }

    private void sleepAndNote(int ticks) {
        calls.sleep(ticks);
        note();
    }

    private void awaitFlag(Waiters waiters, long deadline) {
        boolean came = scheduler.await(waiters, Wait.until("the flag", () -> flag), deadline);
        note();
        log.add(came ? "came" : "timed out");
    }

    private void waitForEver(Wait.Source source) {
        Wait wait = new Wait() {
            @Override
            public boolean isOver() {
                return false;
            }

            @Override
            public String describe() {
                return "data";
            }

            @Override
            public Source source() {
                return source;
            }
        };
        scheduler.await(new Waiters(false), wait, Machine.FOREVER);
    }

    @Test
    void tasksRunInTheOrderOfTheirStartAndOutliveMain() {
        run(() -> {
            scheduler.start("A", this::note);
            scheduler.start("B", this::note);
            note();
        });
        assertThat(log).containsExactly("Main@0", "A@0", "B@0");
        assertThat(scheduler.count()).isZero();
    }

    @Test
    void sleepingForNoTimeGoesToTheEndOfTheQueue() {
        Runnable twice = () -> {
            note();
            sleepAndNote(0);
        };
        run(() -> {
            scheduler.start("A", twice);
            scheduler.start("B", twice);
            twice.run();
        });
        assertThat(log).containsExactly("Main@0", "A@0", "B@0", "Main@0", "A@0", "B@0");
    }

    @Test
    void busyTasksGetOneTickEachInTurn() {
        run(() -> {
            scheduler.start("A", () -> workUntil(6));
            scheduler.start("B", () -> workUntil(6));
            workUntil(6);
        });
        assertThat(log).containsExactly("Main@0", "A@1", "B@2", "Main@3", "A@4", "B@5");
    }

    @Test
    void sleepersWakeByTimeAndCostNoTokens() {
        run(() -> {
            scheduler.start("A", () -> sleepAndNote(300));
            scheduler.start("B", () -> sleepAndNote(100));
            sleepAndNote(200);
        });
        assertThat(log).containsExactly("B@100", "Main@200", "A@300");
        assertThat(machine.tokens()).isZero();
    }

    @Test
    void aSleeperPreemptsABusyTaskAtItsTick() {
        run(() -> {
            scheduler.start("A", () -> workUntil(9));
            sleepAndNote(4);
        });
        assertThat(log).containsExactly("A@0", "Main@4");
    }

    @Test
    void aLockedTaskKeepsTheProcessorUntilItUnlocks() {
        run(() -> {
            scheduler.start("A", this::note);
            calls.lock();
            workUntil(5);
            sleepAndNote(0);
            calls.unlock();
            note();
        });
        assertThat(log).containsExactly("Main@0", "Main@5", "A@5", "Main@5");
    }

    @Test
    void sleepingUnlocksATask() {
        run(() -> {
            scheduler.start("A", this::note);
            calls.lock();
            sleepAndNote(2);
            log.add("locked " + calls.isLocked());
        });
        assertThat(log).containsExactly("A@0", "Main@2", "locked 0");
    }

    @Test
    void aWaitEndsAtASignalOrAtItsDeadline() {
        Waiters waiters = new Waiters(false);
        run(() -> {
            scheduler.start("A", () -> awaitFlag(waiters, 3 * Scheduler.TICK));
            scheduler.start("B", () -> awaitFlag(waiters, 9 * Scheduler.TICK));
            calls.sleep(1);
            scheduler.signal(waiters);
            calls.sleep(4);
            flag = true;
            scheduler.signal(waiters);
        });
        assertThat(log).containsExactly("A@3", "timed out", "B@5", "came");
    }

    @Test
    void anUrgentWaiterOvertakesTheRunningAndTheReadyTasks() {
        Waiters urgent = new Waiters(true);
        run(() -> {
            scheduler.start("Urgent", () -> awaitFlag(urgent, Machine.FOREVER));
            calls.sleep(0);
            scheduler.start("Ready", this::note);
            flag = true;
            scheduler.signal(urgent);
            workUntil(1);
        });
        assertThat(log).containsExactly("Main@0", "Urgent@0", "came", "Ready@0");
    }

    @Test
    void aDeadlockFailsAndNamesWhatEachTaskWaitsFor() {
        run(() -> {
            scheduler.start("A", () -> waitForEver(Wait.Source.PRODUCER));
            waitForEver(Wait.Source.PRODUCER);
        });
        assertThat(log).containsExactly("""
                FAILURE deadlock: every task waits, and none is left to wake another
                  Main waits for data
                  A waits for data""");
    }

    @Test
    void aTaskThatWaitsForDataAfterMainHasEndedGetsOnlyAWarning() {
        run(() -> scheduler.start("A", () -> waitForEver(Wait.Source.PRODUCER)));
        assertThat(log)
                .containsExactly(
                        "bcl: warning: deadlock: every task waits, and none is left to wake another\n  A waits for data",
                        "END");
    }

    @Test
    void waitingForAPortThatHasNoMoreInputEndsTheProgram() {
        run(() -> waitForEver(Wait.Source.SILENT_PORT));
        assertThat(log)
                .containsExactly(
                        "bcl: notice: every task waits, and no more serial input can come\n  Main waits for data",
                        "END");
    }

    @Test
    void waitingForTheOutsideIsNoDeadlock() {
        run(() -> waitForEver(Wait.Source.OUTSIDE));
        assertThat(log).isEmpty();
        assertThat(runner.call(scheduler::list)).containsExactly("Main waits for data");
    }

    @Test
    void aStopUnwindsEveryTaskAndKeepsWhatEachWasDoing() {
        run(() -> {
            scheduler.start("Sleeper", () -> {
                try {
                    calls.sleep(10_000);
                } finally {
                    log.add("unwound");
                }
            });
            calls.sleep(0);
            workUntil(10_000);
        });
        runner.stop();
        assertThat(log).containsExactly("Main@0", "unwound", "STOP stopped");
        assertThat(scheduler.list()).containsExactly("Main runs", "Sleeper waits for the end of a sleep");
    }

    @Test
    void aStopReachesMainFromTheTaskThatIsRunning() {
        run(() -> {
            scheduler.start("A", () -> workUntil(10_000));
            sleepAndNote(10_000);
        });
        runner.stop();
        assertThat(log).containsExactly("A@0", "STOP stopped");
    }

    @Test
    void aHaltInOneTaskEndsThemAll() {
        run(() -> {
            scheduler.start("A", calls::reset);
            scheduler.start("B", this::note);
            sleepAndNote(1);
        });
        assertThat(log).containsExactly("REBOOT");
    }
}
