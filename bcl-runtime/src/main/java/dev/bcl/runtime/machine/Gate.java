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
 * Hands control between the host and the device's thread, so that only one of them touches the device at a time. While
 * the device runs, other threads reach it through the inbox.
 */
final class Gate {
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition controlChanged = lock.newCondition();
    private final Queue<Runnable> inbox = new ConcurrentLinkedQueue<>();
    private volatile @Nullable Thread device;
    private volatile boolean woken;
    private boolean open;
    private volatile boolean draining;
    private @Nullable Runnable afterTurn;
    private long expectedQuiet;

    /** While the device is held: the time before which it would do nothing. Whatever reaches it resets that to 0. */
    volatile long quietUntil;

    /** Whether it would spend that time in a wait, so that only its clock would move. */
    boolean asleep;

    /** Whether the caller is the one who may touch the device now. */
    boolean inControl() {
        return Thread.currentThread() == device || lock.isHeldByCurrentThread();
    }

    /**
     * Lets the device run, and returns when it has handed control back.
     *
     * @param prepare runs first, while the device is still held
     * @param onInterrupt must make the device hand control back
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
     * Lets the device run, without waiting for it. Says whether it runs.
     *
     * @param prepare runs first, while the device is still held, and says whether it has to run
     * @param afterwards runs on the device's thread when that has handed control back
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

    /** On the device's thread, just before it is held: says what it would do if it ran on. */
    void expectQuiet(long until, boolean inWait) {
        asleep = inWait;
        expectedQuiet = until;
    }

    /** With control of the device: whether it is held by the host. */
    boolean isClosed() {
        return !open;
    }

    /** Names the device's thread, which must call {@link #leave} last. */
    void attach(Thread thread) {
        device = thread;
    }

    /** Hands control to the host, and waits to get it back. */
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

    /** Hands control to the host for good. */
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

    /** Makes a held device go on so that it can notice a stop, and waits until its thread has left. */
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

    /** Whether its thread has left, or is being made to and takes no more turns. */
    boolean isLeaving() {
        return draining || device == null;
    }

    /** Gives what is to run once the lock is free. */
    private @Nullable Runnable close() {
        Runnable next = afterTurn;
        afterTurn = null;
        open = false;
        controlChanged.signalAll();
        return next;
    }

    /** Runs an action with control of the device, from any thread, and gives its result. */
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

    void post(Runnable action) {
        inbox.add(action);
        wake();
    }

    /** Runs what has been posted, and says whether anything was posted or the device was woken. */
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
