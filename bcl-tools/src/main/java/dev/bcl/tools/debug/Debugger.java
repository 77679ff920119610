package dev.bcl.tools.debug;

import dev.bcl.runtime.code.Frame;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Pause;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stops the program of one device, and steps it. It is used only with control of the device. */
public final class Debugger implements Hooks.Client {
    /** How long a pause waits for the next line, before it stops the program inside a statement that waits. */
    private static final long PAUSE_TIMEOUT = 20 * Machine.MILLISECOND;

    /** An event handler counts as deeper than anything that it can interrupt. */
    private static final int HANDLER_DEPTH = 1 << 20;

    /** How the program goes on. */
    public enum Move {
        /** To the next breakpoint. */
        CONTINUE,
        /** To the next line that runs. */
        INTO,
        /** The same, but not into a call or an event handler. */
        OVER,
        /** To the next line of a caller. */
        OUT
    }

    /**
     * Where the program has stopped.
     * @param before the line that is to run next; empty inside a statement that waits, or if none runs
     * @param chain innermost first
     */
    public record Stop(Optional<Place> before, List<Frame> chain, Map<String, Object> locals) {}

    private final Machine machine;
    private final Hooks hooks;
    private final Consumer<Stop> listener;
    private final Map<String, BitSet> breakpoints = new TreeMap<>();
    private final Queue<Runnable> jobs = new ArrayDeque<>();
    private Move move = Move.CONTINUE;
    private int level;
    private @Nullable Thread task;
    private @Nullable Stop stop;
    private boolean released;

    /** The listener hears of each stop. */
    public Debugger(Machine machine, Hooks hooks, Consumer<Stop> listener) {
        this.machine = machine;
        this.hooks = hooks;
        this.listener = listener;
    }

    public Optional<Stop> stopped() {
        return Optional.ofNullable(released ? null : stop);
    }

    public List<Place> breakpoints() {
        List<Place> all = new ArrayList<>();
        breakpoints.forEach((file, lines) -> lines.stream().forEach(line -> all.add(new Place(file, line))));
        return all;
    }

    public void setBreakpoint(Place place, boolean on) {
        breakpoints.computeIfAbsent(place.file(), file -> new BitSet()).set(place.line(), on);
        breakpoints.values().removeIf(BitSet::isEmpty);
        arm();
    }

    public void clearBreakpoints() {
        breakpoints.clear();
        arm();
    }

    public void pause() {
        if (stopped().isPresent()) {
            return;
        }
        move = Move.INTO;
        arm();
        machine.at(machine.now() + PAUSE_TIMEOUT, () -> {
            if (move == Move.INTO && stop == null) {
                level = HANDLER_DEPTH - 1;
                stand(new Stop(Optional.empty(), chain(), new HashMap<>()));
            }
        });
        machine.wake();
    }

    /** Lets a stopped program go on. One that is running only gives up its step. */
    public void resume(Move how) {
        released = stop != null;
        move = !released ? Move.CONTINUE : how == Move.OUT && level == 0 ? Move.OVER : how;
        arm();
        machine.wake();
    }

    /** Runs a job that may run program code: where the program is stopped, or else between two of its statements. */
    public void run(Runnable job) {
        jobs.add(job);
        if (stop == null || released) {
            machine.at(machine.now(), this::runJobs);
        }
        machine.wake();
    }

    @Override
    public boolean wants(String file, int line, int depth) {
        if (stop != null) {
            return false;
        }
        int here = machine.interrupting() ? HANDLER_DEPTH + depth : depth;
        BitSet lines = breakpoints.get(file);
        if ((lines != null && lines.get(line)) || endsStep(here)) {
            level = here;
            return true;
        }
        return false;
    }

    private boolean endsStep(int here) {
        return switch (move) {
            case CONTINUE -> false;
            case INTO -> true;
            case OVER -> here <= level && Thread.currentThread() == task;
            case OUT -> here < level && Thread.currentThread() == task;
        };
    }

    @Override
    public void stop(Place place, Map<String, Object> locals) {
        List<Frame> chain = new ArrayList<>(chain());
        if (chain.isEmpty()
                || !Place.of(chain.get(0).file(), chain.get(0).line()).equals(place)) {
            // A jump from the console runs the program's lines in a routine that the program does not have.
            chain.add(0, new Frame(place.file(), place.line(), "the console"));
        }
        stand(new Stop(Optional.of(place), chain, locals));
    }

    private List<Frame> chain() {
        return machine.reporter().locate(new Throwable());
    }

    private void stand(Stop here) {
        // Listeners get the point changes that led here before they hear of the stop.
        Pause.until(machine, () -> true);
        move = Move.CONTINUE;
        task = Thread.currentThread();
        stop = here;
        try {
            listener.accept(here);
            while (!released) {
                Pause.until(machine, () -> released || !jobs.isEmpty());
                runJobs();
            }
        } finally {
            stop = null;
            released = false;
            arm();
        }
    }

    private void runJobs() {
        for (Runnable job = jobs.poll(); job != null; job = jobs.poll()) {
            job.run();
        }
    }

    private void arm() {
        hooks.serve(move == Move.CONTINUE && breakpoints.isEmpty() ? null : this);
    }
}
