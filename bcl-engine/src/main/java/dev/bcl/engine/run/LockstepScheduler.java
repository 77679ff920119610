package dev.bcl.engine.run;

import dev.bcl.engine.device.Controller;
import dev.bcl.runtime.machine.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Devices on the virtual clock take turns, in rounds that are a millisecond long while they talk and grow to {@link
 * #MAX_ROUND} while they do not. That bounds how far their clocks differ, and every run is the same.
 *
 * <p>A change of threads costs far more than a turn. So the device whose turn has ended begins the next itself, one that
 * sleeps through its turn is not woken for it, and rounds in which all are quiet are run as one. None of that changes
 * a result.
 */
final class LockstepScheduler {
    private static final long MAX_ROUND = 16 * Machine.MILLISECOND;

    private final List<Controller> devices = new ArrayList<>();
    private final BiConsumer<Controller, Throwable> onCrash;
    private final Runnable afterTurn = this::afterTurn;
    private final AtomicBoolean running = new AtomicBoolean();
    private final Semaphore over = new Semaphore(0);

    /** The end of the present round. This and all below belong to the thread that has the turn. */
    private long time;

    private long round = Machine.MILLISECOND;
    private long limit;
    private boolean returnAtEnd;

    /** How many devices have begun their turn in this round. */
    private int begun;

    private @Nullable Throwable thrown;

    /** The listener hears of a Java exception that has ended a device's turn. */
    LockstepScheduler(BiConsumer<Controller, Throwable> onCrash) {
        this.onCrash = onCrash;
    }

    void add(Controller device) {
        devices.add(device);
    }

    long time() {
        return time;
    }

    /** As {@link DeviceGroup#runUntil}. Interrupting the caller stops every device. */
    void runUntil(long end, boolean atEnd) {
        if (running.getAndSet(true)) {
            throw new IllegalStateException("the devices are already running");
        }
        limit = end;
        returnAtEnd = atEnd;
        if (beginRound()) {
            proceed();
            awaitEnd();
        }
        Throwable escaped = thrown;
        thrown = null;
        running.set(false);
        if (escaped instanceof Error error) {
            throw error;
        } else if (escaped != null) {
            throw (RuntimeException) escaped;
        }
    }

    private void awaitEnd() {
        try {
            over.acquire();
        } catch (InterruptedException e) {
            devices.forEach(Controller::requestStop);
            over.acquireUninterruptibly();
            Thread.currentThread().interrupt();
        }
    }

    private void afterTurn() {
        Controller device = devices.get(begun - 1);
        try {
            device.endTurn();
        } catch (RuntimeException | Error e) {
            crashed(device, e);
        }
        proceed();
    }

    /** Goes on until a device's thread has the turn, or the run is over. */
    private void proceed() {
        while (thrown == null && (begun < devices.size() || (anyGoesOn() && beginRound()))) {
            Controller device = devices.get(begun++);
            round = device.isWoken() && !device.isStopped() ? Machine.MILLISECOND : round;
            try {
                if (device.beginTurn(time, afterTurn)) {
                    return;
                }
            } catch (RuntimeException | Error e) {
                crashed(device, e);
            }
        }
        over.release();
    }

    private void crashed(Controller device, Throwable cause) {
        try {
            onCrash.accept(device, cause);
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
    }

    private boolean anyGoesOn() {
        for (Controller device : devices) {
            if (!device.isStopped() && (!returnAtEnd || device.outcome() == Controller.Phase.RUNNING)) {
                return true;
            }
        }
        return false;
    }

    /** Says false if the time is up, or if nothing can ever happen again in a run without an end. */
    private boolean beginRound() {
        long quiet = limit;
        for (int i = 0; i < devices.size() && quiet > time; i++) {
            quiet = Math.min(quiet, devices.get(i).quietUntil());
        }
        if (time >= limit || quiet == Machine.FOREVER) {
            return false;
        }
        do {
            time += round == MAX_ROUND ? Math.max(1, (quiet - time) / MAX_ROUND) * MAX_ROUND : round;
            round = Math.min(round * 2, MAX_ROUND);
        } while (time + round <= quiet);
        time = Math.min(time, limit);
        begun = 0;
        return true;
    }
}
