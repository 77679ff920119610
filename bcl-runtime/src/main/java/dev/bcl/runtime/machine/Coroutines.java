package dev.bcl.runtime.machine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Threads that take turns at being a device's thread. Exactly one runs at a time, and it names the next, so the order
 * is the program's own. They are virtual threads where the JDK has them.
 */
public final class Coroutines {
    private static final long STACK_BYTES = 2L << 20;

    /** One line of control. */
    public static final class Coroutine {
        private final Supplier<Coroutine> body;
        private @Nullable Thread thread;
        private volatile boolean hasTurn;

        /** A coroutine that starts with its first turn. Its body ends by naming the one that goes on. */
        public Coroutine(Supplier<Coroutine> body) {
            this.body = body;
        }

        /** Where it stands. */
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

    /** On the device's own thread, which becomes the root. Whatever another coroutine throws is thrown there. */
    public Coroutines(Machine machine) {
        this.machine = machine;
        root.thread = Thread.currentThread();
    }

    public Coroutine root() {
        return root;
    }

    /** Gives another coroutine the turn, and returns when this one has it again. */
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

    /** In the root: unwinds all others. */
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
