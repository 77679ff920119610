package dev.bcl.hal.io.network.sim;

import java.util.ArrayDeque;
import java.util.function.Supplier;

/**
 * Makes changes to a simulated network one at a time, and runs their callbacks afterwards. Callbacks that a callback
 * causes are queued rather than nested, so two peers can answer each other for ever on a bounded stack.
 */
final class ChangeQueue {
    private static final class Calls {
        final ArrayDeque<Runnable> due = new ArrayDeque<>();
        boolean running;
    }

    @SuppressWarnings("ThreadLocalUsage") // One network's callback must not hold back another network's.
    private final ThreadLocal<Calls> calls = new ThreadLocal<>();

    <T> T change(Supplier<T> change) {
        T result;
        synchronized (this) {
            result = change.get();
        }
        runCallbacks();
        return result;
    }

    void run(Runnable change) {
        synchronized (this) {
            change.run();
        }
        runCallbacks();
    }

    /** Has a callback run when the current change is complete. */
    void tell(Runnable callback) {
        Calls mine = calls.get();
        if (mine == null) {
            mine = new Calls();
            calls.set(mine);
        }
        if (!mine.due.contains(callback)) {
            mine.due.add(callback);
        }
    }

    private void runCallbacks() {
        Calls mine = calls.get();
        if (mine == null || mine.running) {
            return;
        }
        mine.running = true;
        try {
            while (!mine.due.isEmpty()) {
                mine.due.remove().run();
            }
        } finally {
            mine.running = false;
        }
    }
}
