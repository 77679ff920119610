package dev.bcl.runtime.machine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Coroutines, each on a thread of its own. Exactly one runs at a time, as the device thread, while the others are
 * parked. The running one chooses its successor, so the order never depends on the JVM's scheduler. They use virtual
 * threads where the JDK has them.
 */
public final class Coroutines {
    private static final long STACK_BYTES = 2L << 20;

    /** One coroutine. Its thread is made when control is first transferred to it. */
    public static final class Coroutine {
        private final Supplier<Coroutine> body;
        private @Nullable Thread thread;
        private volatile boolean hasTurn;

        /** The body returns the coroutine that is to run after it has ended. */
        public Coroutine(Supplier<Coroutine> body) {
            this.body = body;
        }

        /** The stack of its thread; empty if it has not started. */
        public StackTraceElement[] stackTrace() {
            return thread == null ? new StackTraceElement[0] : thread.getStackTrace();
        }
    }

    private final Machine machine;
    private final Coroutine root = new Coroutine(this::root);
    private final Set<Coroutine> started = new LinkedHashSet<>();
    private @Nullable ThreadFactory threads;
    private Coroutine running = root;
    private @Nullable Throwable thrown;
    private boolean closing;

    /**
     * Must be called on the device thread, which becomes the root coroutine. An exception that ends any other coroutine
     * is rethrown from the root's {@link #transfer}.
     */
    public Coroutines(Machine machine) {
        this.machine = machine;
        root.thread = Thread.currentThread();
    }

    public Coroutine root() {
        return root;
    }

    /**
     * Suspends the calling coroutine and resumes another. Returns when control is transferred back, with the caller's
     * call depth and event-handler state restored.
     */
    public void transfer(Coroutine next) {
        Coroutine own = running;
        boolean interrupting = machine.interrupting;
        int depth = machine.depth;
        own.hasTurn = false;
        handTo(next);
        while (!own.hasTurn) {
            LockSupport.park(this);
        }
        machine.interrupting = interrupting;
        machine.depth = depth;
        if (closing && own != root) {
            throw new Halt(Halt.Reason.STOP, "stopped");
        }
        Throwable passed = thrown;
        thrown = null;
        if (passed instanceof Error error) {
            throw error;
        } else if (passed != null) {
            throw (RuntimeException) passed;
        }
    }

    /** In the root: unwinds each suspended coroutine, by throwing a {@link Halt} from its {@link #transfer}. */
    public void close() {
        closing = true;
        for (Coroutine other : List.copyOf(started)) {
            transfer(other);
        }
    }

    private void handTo(Coroutine next) {
        Thread thread = next.thread;
        boolean fresh = thread == null;
        if (thread == null) {
            thread = newThread(() -> runBody(next));
            next.thread = thread;
            thread.start();
            started.add(next);
        }
        running = next;
        machine.interrupting = false;
        machine.depth = fresh ? 0 : machine.depth;
        machine.idleLoops.invalidate();
        machine.gate.attach(thread);
        next.hasTurn = true;
        LockSupport.unpark(thread);
    }

    private void runBody(Coroutine own) {
        while (!own.hasTurn) {
            LockSupport.park(this);
        }
        try {
            Coroutine next = own.body.get();
            started.remove(own);
            handTo(next);
        } catch (RuntimeException | Error e) {
            thrown = closing ? null : e;
            started.remove(own);
            handTo(root);
        }
    }

    private Thread newThread(Runnable body) {
        threads = threads == null ? threadFactory() : threads;
        return threads.newThread(body);
    }

    private static ThreadFactory threadFactory() {
        try {
            Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
            return (ThreadFactory) Class.forName("java.lang.Thread$Builder")
                    .getMethod("factory")
                    .invoke(builder);
        } catch (ReflectiveOperationException e) {
            return body -> {
                Thread thread = new Thread(null, body, "bcl-task", STACK_BYTES);
                thread.setDaemon(true);
                return thread;
            };
        }
    }
}
