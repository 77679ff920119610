package dev.bcl.runtime.basicx.tasks;

import static java.util.Objects.requireNonNull;

import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Coroutines;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import dev.bcl.runtime.panel.PanelModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Schedules BasicX tasks round-robin. The running task is preempted at a clock tick if another is ready, unless it is
 * locked. Ticks at which nothing would change are not simulated.
 *
 * <p>Each task is one of the {@link Coroutines}, with Main as the root. The scheduler has no thread of its own: the
 * task that gives up the processor picks the next one, and waits in the machine if none is ready.
 */
public final class Scheduler {
    /** The nanoseconds of one of the 512 ticks in a second. */
    public static final long TICK = Machine.SECOND / 512;

    private static final int MAX_TASKS = 1_000;
    private static final int MAX_ROWS = 100;

    /** On the real clock, tasks that only yield to each other park for a tick after this many short turns. */
    private static final int IDLE_TURNS = 16;

    private static final int SHORT_TURN_TOKENS = 200;
    private static final Wait SLEEP = Wait.until("the end of a sleep", () -> false);

    final Set<Task> tasks = new LinkedHashSet<>();
    final Task main = new Task("Main", 0);
    Task current = main;

    /** Whether the chip will be reset if all tasks wait for ever. */
    boolean watchdogRunning;

    private final Machine machine;
    private final Deque<Task> ready = new ArrayDeque<>();
    private final Waiters sleepers = new Waiters(false);
    private @Nullable Coroutines coroutines;
    private @Nullable Timer tick;
    private List<String> atStop = List.of();
    private boolean turnOver;
    private long lastYield;
    private int shortTurns;

    public Scheduler(Machine machine) {
        this.machine = machine;
        machine.onInterrupt(this::preempt);
    }

    /** Runs Main, and returns when every task has ended. */
    public void run() {
        Coroutines all = new Coroutines(machine);
        coroutines = all;
        main.coroutine = all.root();
        main.locked = false;
        main.queued = false;
        main.awaited = null;
        current = main;
        tasks.add(main);
        try {
            machine.call(CompiledProgram.MAIN);
            Coroutines.Coroutine next = end(main);
            if (next != all.root()) {
                all.transfer(next);
            }
        } catch (Halt halt) {
            atStop = halt.reason() == Halt.Reason.STOP ? list() : List.of();
            throw halt;
        } finally {
            all.close();
            tasks.forEach(Scheduler::cancelTimeout);
            tasks.clear();
            ready.clear();
            sleepers.tasks.clear();
            turnOver = false;
        }
    }

    /** Adds a task that starts at one of the program's entry points. */
    void start(int entry, String name, int stack) {
        start(() -> machine.call(entry), name, stack);
    }

    /** Adds a task for code from outside the program. If the program has ended, the code never runs. */
    public void start(String name, Runnable code) {
        if (!tasks.isEmpty()) {
            start(code, name, 0);
        }
    }

    private void start(Runnable code, String name, int stack) {
        if (tasks.size() > MAX_TASKS) {
            throw new Fault(-1, "cannot start " + name + ": the limit is " + MAX_TASKS + " tasks");
        }
        Task task = new Task(name, stack);
        task.coroutine = new Coroutines.Coroutine(() -> {
            code.run();
            return end(task);
        });
        tasks.add(task);
        machine.progressed();
        enqueue(task, false, machine.now() + 1);
    }

    private Coroutines.Coroutine end(Task task) {
        tasks.remove(task);
        return requireNonNull((tasks.isEmpty() ? main : next()).coroutine);
    }

    /** Waits, while other tasks run, and says whether the wait ended before the deadline. */
    public boolean await(Waiters waiters, Wait wait, long deadline) {
        if (wait.isOver()) {
            return true;
        }
        Task task = current;
        task.awaited = wait;
        task.deadline = deadline;
        task.timedOut = false;
        if (deadline != Machine.FOREVER) {
            task.timer = machine.at(deadline, () -> {
                task.timedOut = true;
                enqueue(task, false, deadline);
            });
        }
        waiters.tasks.add(task);
        shortTurns = 0;
        try {
            switchAway();
        } finally {
            waiters.tasks.remove(task);
            cancelTimeout(task);
        }
        return wait.isOver();
    }

    private static void cancelTimeout(Task task) {
        if (task.timer != null) {
            task.timer.cancel();
            task.timer = null;
        }
    }

    /** Tests the conditions of some waiting tasks again, and makes those ready whose wait is over. */
    public void signal(Waiters waiters) {
        for (Task task : waiters.tasks) {
            if (!task.queued && task.canGoOn()) {
                enqueue(task, waiters.urgent, machine.now());
            }
        }
    }

    /** Lets other tasks run until a time. */
    public void sleepUntil(long time) {
        await(sleepers, SLEEP, time);
    }

    boolean hasReady() {
        return !ready.isEmpty();
    }

    /** Lets the next task run, if one is ready and this one is not locked. */
    void yieldTurn() {
        machine.polled();
        if (ready.isEmpty() || current.locked) {
            return;
        }
        shortTurns = machine.tokens() - lastYield < SHORT_TURN_TOKENS ? shortTurns + 1 : 0;
        lastYield = machine.tokens();
        if (shortTurns >= IDLE_TURNS
                && !machine.timing().virtual()
                && !machine.timing().paced()) {
            shortTurns = 0;
            machine.waitFor(() -> false, machine.now() + TICK, false);
        }
        rotate();
    }

    /** Ends the running task's turn, if a tick or an interrupt has asked for that. */
    void preempt() {
        if (turnOver && !current.locked) {
            rotate();
        }
    }

    private void rotate() {
        current.queued = true;
        ready.add(current);
        switchAway();
    }

    private void enqueue(Task task, boolean urgent, long from) {
        if (task.queued) {
            return;
        }
        task.queued = true;
        if (urgent) {
            ready.addFirst(task);
            endTurn();
        } else {
            ready.add(task);
            armTick(from);
        }
    }

    private void armTick(long from) {
        if (tick == null && current.awaited == null && tasks.contains(current)) {
            tick = machine.at((from + TICK - 1) / TICK * TICK, () -> {
                tick = null;
                endTurn();
            });
        }
    }

    private void endTurn() {
        turnOver = true;
        machine.raise();
    }

    private void switchAway() {
        Task own = current;
        Task next = next();
        if (next != own) {
            requireNonNull(coroutines).transfer(requireNonNull(next.coroutine));
        }
    }

    /** Makes the first task that can go on the current one, and waits if none is ready. */
    private Task next() {
        while (true) {
            Task task = ready.poll();
            if (task == null) {
                machine.waitFor(() -> !ready.isEmpty() || isDeadlocked(), Machine.FOREVER, false);
                if (ready.isEmpty()) {
                    throw TaskReports.deadlock(this, machine);
                }
                continue;
            }
            task.queued = false;
            if (task.canGoOn()) {
                current = task;
                task.awaited = null;
                turnOver = false;
                if (!ready.isEmpty()) {
                    armTick(machine.now() + 1);
                }
                return task;
            }
        }
    }

    private boolean isDeadlocked() {
        if (watchdogRunning || !sleepers.tasks.isEmpty()) {
            return false;
        }
        for (Task task : tasks) {
            if (task.deadline != Machine.FOREVER || requireNonNull(task.awaited).source() == Wait.Source.OUTSIDE) {
                return false;
            }
        }
        return true;
    }

    /** A line for each task, with what it does and where; once the device is stopped, what it was doing at the stop. */
    public List<String> list() {
        List<String> lines = new ArrayList<>(atStop);
        for (Task task : tasks) {
            // Taking a task's stack trace pauses the whole JVM, so only the first tasks get their source line.
            lines.add(
                    lines.size() < MAX_ROWS
                            ? TaskReports.line(task, task == current && task.awaited == null, machine)
                            : task.name);
        }
        return lines;
    }

    public PanelModel.Table table() {
        return new PanelModel.Table(
                "Tasks",
                List.of("Task", "State", "At"),
                tasks.stream()
                        .limit(MAX_ROWS)
                        .map(task -> TaskReports.row(task, task == current && task.awaited == null, machine))
                        .toList());
    }

    public int count() {
        return tasks.size() + atStop.size();
    }
}
