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

/** Semaphores. A program waits for one in a loop of its own, so a deadly embrace is seen only by who keeps asking. */
@Library("basicx")
public final class Semaphores {
    /** How long tasks must have asked in vain before that is reported. */
    private static final long PATIENCE = Machine.SECOND / 2;

    private final Machine machine;
    private final Scheduler scheduler;
    private final Ram ram;
    private final Map<Integer, Task> holders = new HashMap<>();
    private boolean reported;

    public Semaphores(Machine machine, Scheduler scheduler, Ram ram) {
        this.machine = machine;
        this.scheduler = scheduler;
        this.ram = ram;
    }

    public void reset() {
        holders.clear();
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
            holders.put(flag, task);
            task.wanted = 0;
            return 1;
        }
        machine.polled();
        task.wantedLast = machine.now();
        if (task.wanted != flag) {
            task.wanted = flag;
            task.wantedSince = task.wantedLast;
        } else if (!reported) {
            lookForEmbrace(task);
        }
        return 0;
    }

    private void lookForEmbrace(Task first) {
        Set<Task> circle = new LinkedHashSet<>();
        Task task = first;
        while (task != null && isHeldUp(task) && circle.add(task)) {
            task = holders.get(task.wanted);
        }
        if (task == first && circle.size() > 1) {
            reported = true;
            StringBuilder text =
                    new StringBuilder("deadlock: tasks wait for each other's semaphores; take them in one order");
            for (Task member : circle) {
                text.append("\n  " + member.name + " waits for the semaphore " + ram.name(member.wanted) + ", which "
                        + requireNonNull(holders.get(member.wanted)).name + " holds" + Reports.place(member, machine));
            }
            machine.reporter().warn(text.toString());
        }
    }

    private boolean isHeldUp(Task task) {
        return task.wanted != 0
                && task.wantedLast - task.wantedSince >= PATIENCE
                && ram.peek(task.wanted) != 0
                && scheduler.tasks.contains(task);
    }
}
