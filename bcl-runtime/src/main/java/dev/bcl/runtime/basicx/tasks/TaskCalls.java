package dev.bcl.runtime.basicx.tasks;

import static dev.bcl.base.program.ScalarType.BOOLEAN;
import static dev.bcl.base.program.ScalarType.LONG;
import static dev.bcl.base.program.ScalarType.SINGLE;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Returns;
import dev.bcl.runtime.signatures.Sub;

/** Starting, pausing and locking tasks. */
@Library("basicx")
public final class TaskCalls {
    private final Machine machine;
    private final Scheduler scheduler;
    private final Ram ram;

    public TaskCalls(Machine machine, Scheduler scheduler, Ram ram) {
        this.machine = machine;
        this.scheduler = scheduler;
        this.ram = ram;
    }

    @Builtin(name = ".CALL_TASK", effect = Effect.TIMED)
    public void callTask(int entry, String name, int stack) {
        for (Task other : scheduler.tasks) {
            if (other.stack == stack) {
                machine.reporter()
                        .warn("the stack " + ram.name(stack) + " is still in use by " + other.name
                                + "; here both tasks run, but on the chip they would corrupt each other");
                break;
            }
        }
        scheduler.start(entry, name, stack);
    }

    @Builtin(
            name = "Sleep",
            effect = Effect.RUNS_CODE,
            summary =
                    "Pauses the task for the nearest number of ticks, and unlocks it. Zero only lets the next task run.")
    @Sub
    public void sleep(@ByVal(SINGLE) float seconds) {
        sleepTicks((Ranges.nanos(seconds) + Scheduler.TICK / 2) / Scheduler.TICK);
    }

    @Builtin(name = "Sleep", effect = Effect.RUNS_CODE, summary = "The same in ticks of 1/512 s.")
    @Sub
    public void sleep(@ByVal(LONG) int ticks) {
        sleepTicks(ticks);
    }

    @Builtin(name = ".OTHERS_READY", effect = Effect.POLLS, safe = true)
    public int othersReady() {
        machine.polled();
        return scheduler.hasReady() ? 1 : 0;
    }

    private void sleepTicks(long ticks) {
        if (ticks <= 0) {
            scheduler.yieldTurn();
        } else {
            pause((machine.now() / Scheduler.TICK + ticks) * Scheduler.TICK);
        }
    }

    @Builtin(
            name = "Delay",
            effect = Effect.RUNS_CODE,
            summary = "Pauses the task for at least this long, and unlocks it.")
    @Sub
    public void delay(@ByVal(SINGLE) float seconds) {
        if (seconds > 0) {
            pause(machine.now() + Ranges.nanos(seconds));
        } else {
            scheduler.yieldTurn();
        }
    }

    @Builtin(name = "DelayUntilClockTick", effect = Effect.RUNS_CODE, summary = "Pauses the task until the next tick.")
    @Sub
    public void delayUntilClockTick() {
        sleepTicks(1);
    }

    private void pause(long until) {
        scheduler.current.locked = false;
        scheduler.sleepUntil(until);
    }

    @Builtin(
            name = "LockTask",
            effect = Effect.TIMED,
            summary = "Keeps the processor until the task unlocks, sleeps or has to wait.")
    @Sub
    public void lock() {
        scheduler.current.locked = true;
    }

    @Builtin(name = "UnlockTask", effect = Effect.RUNS_CODE, summary = "Lets other tasks run again.")
    @Sub
    public void unlock() {
        scheduler.current.locked = false;
        scheduler.preempt();
    }

    @Builtin(name = "TaskIsLocked", effect = Effect.POLLS, summary = "Whether this task is locked.")
    @Returns(BOOLEAN)
    public int isLocked() {
        return scheduler.current.locked ? 1 : 0;
    }

    @Builtin(
            name = "ResetProcessor",
            effect = Effect.BLOCKS,
            summary = "Starts the chip again. RAM is lost, and persistent variables stay.")
    @Sub
    @SuppressWarnings("DoNotCallSuggester") // Unwinding the program is what it is for.
    public void reset() {
        throw new Halt(Halt.Reason.REBOOT, "");
    }
}
