package dev.bcl.runtime.basicx.tasks;

import static dev.bcl.base.program.ScalarType.BOOLEAN;
import static java.util.Objects.requireNonNull;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.signatures.ByRef;
import dev.bcl.runtime.signatures.Returns;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Semaphores. Semaphore() never blocks: a program calls it in a loop. So a deadlock shows only as tasks that keep
 * asking for semaphores that the others hold.
 */
@Library("basicx")
public final class Semaphores {
    /** How long tasks must have kept failing to get a semaphore before a deadlock is reported. */
    private static final long MIN_STALL = Machine.SECOND / 2;

    private final Machine machine;
    private final Scheduler scheduler;
    private final Ram ram;
    private final Map<Integer, Task> owners = new HashMap<>();
    private boolean reported;

    public Semaphores(Machine machine, Scheduler scheduler, Ram ram) {
        this.machine = machine;
        this.scheduler = scheduler;
        this.ram = ram;
    }

    public void reset() {
        owners.clear();
        reported = false;
    }

    @Builtin(
            name = "Semaphore",
            effect = Effect.BLOCKS,
            summary = "Sets a flag that is False and gives True, in one step; otherwise gives False.")
    @Returns(BOOLEAN)
    public int take(@ByRef(BOOLEAN) int flag) {
        Task task = scheduler.current;
        if (ram.peek(flag) == 0) {
            ram.putTruth(flag, true);
            owners.put(flag, task);
            task.wanted = 0;
            return 1;
        }
        machine.polled();
        task.wantedLast = machine.now();
        if (task.wanted != flag) {
            task.wanted = flag;
            task.wantedSince = task.wantedLast;
        } else if (!reported) {
            detectDeadlock(task);
        }
        return 0;
    }

    private void detectDeadlock(Task first) {
        Set<Task> cycle = new LinkedHashSet<>();
        Task task = first;
        while (task != null && isStalled(task) && cycle.add(task)) {
            task = owners.get(task.wanted);
        }
        if (task == first && cycle.size() > 1) {
            reported = true;
            StringBuilder text =
                    new StringBuilder("deadlock: tasks wait for each other's semaphores; take them in one order");
            for (Task member : cycle) {
                text.append("\n  " + member.name + " waits for the semaphore " + ram.name(member.wanted) + ", which "
                        + requireNonNull(owners.get(member.wanted)).name + " holds"
                        + TaskReports.place(member, machine));
            }
            machine.reporter().warn(text.toString());
        }
    }

    private boolean isStalled(Task task) {
        return task.wanted != 0
                && task.wantedLast - task.wantedSince >= MIN_STALL
                && ram.peek(task.wanted) != 0
                && scheduler.tasks.contains(task);
    }
}
