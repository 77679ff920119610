package dev.bcl.runtime.machine;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes control of a device between its own thread and the host's threads, so that only one of them touches the device
 * at a time. The gate is in one of two states:
 *
 * <ul>
 *   <li><b>Open:</b> the device thread runs, without the lock. Other threads reach the device by posting actions to the
 *     inbox, which the device thread empties at safepoints and waits.
 *   <li><b>Closed:</b> the device is <em>held</em>. Its thread is blocked in {@link #hold}, or has not started, or has
 *     left. The host thread that has the lock has control.
 * </ul>
 *
 * <p>The host opens the gate with {@link #run}, {@link #begin} or {@link #drain}. The device thread closes it with
 * {@link #hold} or {@link #leave}.
 */
final class Gate {
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition controlChanged = lock.newCondition();
    private final Queue<Runnable> inbox = new ConcurrentLinkedQueue<>();

    /** The device thread; null before it starts and after it has left. */
    private volatile @Nullable Thread device;

    /** Set before the device thread is unparked, so that a wake-up just before {@link #park} is not lost. */
    private volatile boolean woken;

    private boolean open;
    private volatile boolean draining;
    private @Nullable Runnable afterTurn;
    private long expectedQuiet;

    /**
     * While the device is held: the time before which it would do nothing if it ran. A call or offer resets this to 0.
     */
    volatile long quietUntil;

    /** Whether the program is waiting until {@link #quietUntil}, so that running it would only move its clock. */
    boolean asleep;

    /** Whether the calling thread has control of the device. */
    boolean inControl() {
        return Thread.currentThread() == device || lock.isHeldByCurrentThread();
    }

    /**
     * On a host thread: lets the device run, and returns when it has handed control back.
     *
     * @param prepare runs first, while the device is still held
     * @param onInterrupt runs if the caller is interrupted, and must make the device hand control back
     */
    void run(Runnable prepare, Runnable onInterrupt) {
        if (inControl()) {
            throw new IllegalStateException("a device cannot be run from one of its own listeners");
        }
        boolean interrupted = false;
        lock.lock();
        try {
            requireClosed();
            prepare.run();
            open();
            while (open) {
                try {
                    controlChanged.await();
                } catch (InterruptedException e) {
                    interrupted = true;
                    onInterrupt.run();
                }
            }
        } finally {
            lock.unlock();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /**
     * Like {@link #run}, but does not wait. Says whether the device runs.
     *
     * @param prepare runs first, while the device is still held, and says whether it has to run
     * @param afterwards runs on the device's thread after it has handed control back
     */
    boolean begin(BooleanSupplier prepare, Runnable afterwards) {
        lock.lock();
        try {
            if (draining && device != null) {
                return false;
            }
            requireClosed();
            boolean runs = prepare.getAsBoolean() && device != null;
            if (runs) {
                afterTurn = afterwards;
                open();
            }
            return runs;
        } finally {
            lock.unlock();
        }
    }

    private void requireClosed() {
        if (open) {
            throw new IllegalStateException("the device is already running on another thread");
        }
    }

    private void open() {
        quietUntil = 0;
        open = device != null;
        controlChanged.signalAll();
    }

    /** On the device's thread, just before it is held: supplies {@link #quietUntil} and {@link #asleep}. */
    void expectQuiet(long until, boolean inWait) {
        asleep = inWait;
        expectedQuiet = until;
    }

    /** With control of the device: whether it is held by the host. */
    boolean isClosed() {
        return !open;
    }

    /** Sets the device thread. The last thread that is attached must call {@link #leave}. */
    void attach(Thread thread) {
        device = thread;
    }

    /** On the device thread: hands control to the host, and waits to get it back. */
    void hold() {
        long quiet = expectedQuiet;
        expectedQuiet = 0;
        Runnable next;
        lock.lock();
        try {
            // A host call that was posted a moment ago must not wait for the next run.
            quietUntil = runPosted() ? 0 : quiet;
            next = close();
        } finally {
            lock.unlock();
        }
        if (next != null) {
            next.run();
        }
        lock.lock();
        try {
            while (!open) {
                controlChanged.awaitUninterruptibly();
            }
        } finally {
            lock.unlock();
        }
    }

    /** On the device thread: hands control to the host for good. */
    void leave() {
        lock.lock();
        try {
            device = null;
            runPosted();
        } finally {
            Runnable next = close();
            lock.unlock();
            if (next != null) {
                next.run();
            }
        }
    }

    /** On a host thread, after a stop was requested: resumes the device until its thread has noticed and left. */
    void drain() {
        lock.lock();
        try {
            draining = true;
            while (device != null) {
                open = true;
                controlChanged.signalAll();
                wake();
                controlChanged.awaitUninterruptibly();
            }
        } finally {
            lock.unlock();
        }
    }

    /** Whether the device thread has left, or is being drained and takes no more turns. */
    boolean isLeaving() {
        return draining || device == null;
    }

    /** Closes the gate. Returns the callback of {@link #begin}, which the caller must run after unlocking. */
    private @Nullable Runnable close() {
        Runnable next = afterTurn;
        afterTurn = null;
        open = false;
        controlChanged.signalAll();
        return next;
    }

    /**
     * From any thread: runs an action with control of the device, and waits for its result or exception. The action
     * runs on the calling thread if the device is held, and else on the device thread.
     */
    <T> T call(Supplier<T> action) {
        if (inControl()) {
            return action.get();
        }
        CompletableFuture<T> result = new CompletableFuture<>();
        lock.lock();
        try {
            if (!open) {
                quietUntil = 0;
                return action.get();
            }
            post(() -> {
                try {
                    result.complete(action.get());
                } catch (RuntimeException | Error e) {
                    result.completeExceptionally(e);
                }
            });
        } finally {
            lock.unlock();
        }
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Runs an action at once if the device is held, and else posts it without waiting. */
    void offer(Runnable action) {
        lock.lock();
        try {
            if (open) {
                post(action);
            } else {
                quietUntil = 0;
                action.run();
            }
        } finally {
            lock.unlock();
        }
    }

    /** From any thread: queues an action for the device thread's next {@link #runPosted}. */
    void post(Runnable action) {
        inbox.add(action);
        wake();
    }

    /**
     * On the device thread: runs what has been posted, and says whether anything was posted or the device was woken.
     */
    boolean runPosted() {
        if (!woken) {
            return false;
        }
        woken = false;
        // What an action posts waits for the next round, so that a flood cannot starve the program.
        for (int count = inbox.size(); count > 0; count--) {
            inbox.remove().run();
        }
        return true;
    }

    /** From any thread: ends the current or next {@link #park}. */
    void wake() {
        woken = true;
        LockSupport.unpark(device);
    }

    @Nullable
    Thread thread() {
        return device;
    }

    boolean woken() {
        return woken;
    }

    /** Parks the device's thread until it is woken, or for this long at most. */
    void park(long nanos) {
        if (!woken) {
            LockSupport.parkNanos(this, nanos);
        }
    }
}
