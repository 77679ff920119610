package dev.bcl.runtime.basicx.tasks;

import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Effect;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;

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
            name = "SLEEP",
            effect = Effect.RUNS_CODE,
            usage = "Sub Sleep(seconds As Single)",
            summary =
                    "Pauses the task for the nearest number of ticks, and unlocks it. Zero only lets the next task run.")
    public void sleep(float seconds) {
        sleepTicks((Ranges.nanos(seconds) + Scheduler.TICK / 2) / Scheduler.TICK);
    }

    @Builtin(
            name = "SLEEP",
            effect = Effect.RUNS_CODE,
            usage = "Sub Sleep(ticks As Long)",
            summary = "The same in ticks of 1/512 s.")
    public void sleep(int ticks) {
        sleepTicks(ticks);
    }

    @Builtin(name = ".OTHERS_READY", effect = Effect.POLLS, safe = true)
    public int othersReady() {
        machine.polled();
        return scheduler.hasReady() ? 1 : 0;
    }

    private void sleepTicks(long ticks) {
        if (ticks <= 0) {
            scheduler.pass();
        } else {
            pause((machine.now() / Scheduler.TICK + ticks) * Scheduler.TICK);
        }
    }

    @Builtin(
            name = "DELAY",
            effect = Effect.RUNS_CODE,
            usage = "Sub Delay(seconds As Single)",
            summary = "Pauses the task for at least this long, and unlocks it.")
    public void delay(float seconds) {
        if (seconds > 0) {
            pause(machine.now() + Ranges.nanos(seconds));
        } else {
            scheduler.pass();
        }
    }

    @Builtin(
            name = "DELAYUNTILCLOCKTICK",
            effect = Effect.RUNS_CODE,
            usage = "Sub DelayUntilClockTick()",
            summary = "Pauses the task until the next tick.")
    public void delayUntilClockTick() {
        sleepTicks(1);
    }

    private void pause(long until) {
        scheduler.current.locked = false;
        scheduler.sleepUntil(until);
    }

    @Builtin(
            name = "LOCKTASK",
            effect = Effect.TIMED,
            usage = "Sub LockTask()",
            summary = "Keeps the processor until the task unlocks, sleeps or has to wait.")
    public void lock() {
        scheduler.current.locked = true;
    }

    @Builtin(
            name = "UNLOCKTASK",
            effect = Effect.RUNS_CODE,
            usage = "Sub UnlockTask()",
            summary = "Lets other tasks run again.")
    public void unlock() {
        scheduler.current.locked = false;
        scheduler.preempt();
    }

    @Builtin(
            name = "TASKISLOCKED",
            effect = Effect.POLLS,
            usage = "Function TaskIsLocked() As Boolean",
            summary = "Whether this task is locked.")
    public int isLocked() {
        return scheduler.current.locked ? 1 : 0;
    }

    @Builtin(
            name = "RESETPROCESSOR",
            effect = Effect.BLOCKS,
            usage = "Sub ResetProcessor()",
            summary = "Starts the chip again. RAM is lost, and persistent variables stay.")
    @SuppressWarnings("DoNotCallSuggester") // Unwinding the program is what it is for.
    public void reset() {
        throw new Halt(Halt.Reason.REBOOT, "");
    }
}
