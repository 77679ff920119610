package dev.bcl.runtime.basicx.tasks;

import static java.util.Objects.requireNonNull;

import dev.bcl.runtime.code.Frame;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Puts into words what tasks wait for. */
final class TaskReports {
    private static final int MAX_LINES = 20;

    private TaskReports() {}

    static String line(Task task, boolean running, Machine machine) {
        return task.name + " " + state(task, running) + place(task, machine);
    }

    static List<String> row(Task task, boolean running, Machine machine) {
        return List.of(task.name, state(task, running), place(task, machine).replaceFirst(", at (.*[/\\\\])?", ""));
    }

    private static String state(Task task, boolean running) {
        return task.awaited != null && !task.queued
                ? "waits for " + task.awaited.describe()
                : running ? "runs" : "is ready";
    }

    static String place(Task task, Machine machine) {
        List<Frame> chain = machine.loaded()
                .orElseThrow()
                .type()
                .callChain(requireNonNull(task.coroutine).stackTrace());
        return chain.isEmpty() ? "" : ", at " + chain.get(0).place();
    }

    /**
     * Ends a program in which no task can ever go on. That is an error, unless it has merely run out of input: a port
     * has no more, or Main has ended and left tasks that wait for data.
     */
    static Halt deadlock(Scheduler scheduler, Machine machine) {
        StringBuilder lines = new StringBuilder();
        Set<Wait.Source> sources = EnumSet.noneOf(Wait.Source.class);
        int count = 0;
        for (Task task : scheduler.tasks) {
            sources.add(requireNonNull(task.awaited).source());
            if (count++ < MAX_LINES) {
                lines.append("\n  ").append(line(task, false, machine));
            }
        }
        lines.append(count > MAX_LINES ? "\n  and " + (count - MAX_LINES) + " more" : "");
        if (sources.contains(Wait.Source.SILENT_PORT)) {
            machine.reporter().notice("every task waits, and no more serial input can come" + lines);
            return new Halt(Halt.Reason.END, "");
        }
        String message = "deadlock: every task waits, and none is left to wake another" + lines;
        if (!scheduler.tasks.contains(scheduler.main) && !sources.contains(Wait.Source.CONSUMER)) {
            machine.reporter().warn(message);
            return new Halt(Halt.Reason.END, "");
        }
        Halt halt = new Halt(Halt.Reason.FAILURE, message);
        halt.setStackTrace(
                requireNonNull(scheduler.tasks.iterator().next().coroutine).stackTrace());
        return halt;
    }
}
