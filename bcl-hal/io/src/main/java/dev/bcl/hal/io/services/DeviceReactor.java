package dev.bcl.hal.io.services;

import dev.bcl.runtime.machine.Machine;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;

/**
 * Runs servers with control of a device, between its statements. They need no thread, never see half of a change, and
 * repeat exactly on the virtual clock.
 */
public final class DeviceReactor implements Reactor {
    private final Machine machine;

    /** Real clients must not time out because the virtual clock jumps. */
    private final boolean realTime;

    private final Queue<Runnable> queue = new ConcurrentLinkedQueue<>();
    private volatile int pauses;

    DeviceReactor(Machine machine) {
        this.machine = machine;
        realTime = machine.timing().virtual() && machine.timing().liveOutside();
    }

    @Override
    public void post(Runnable work) {
        queue.add(work);
        if (pauses == 0) {
            machine.post(this::drain);
        }
    }

    @Override
    public void after(long nanos, Runnable work) {
        if (realTime) {
            CompletableFuture.delayedExecutor(nanos, TimeUnit.NANOSECONDS, this::post)
                    .execute(work);
        } else {
            machine.at(machine.now() + nanos, () -> post(work));
        }
    }

    @Override
    public long now() {
        return realTime ? System.nanoTime() : machine.now();
    }

    @Override
    public void report(String message) {
        machine.reporter().noticeOfDevice(message);
    }

    /** Keeps all work waiting until the matching {@link #resume}. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the one in control of the device writes it.
    public void pause() {
        pauses++;
    }

    /** Says whether any work has waited. */
    @SuppressWarnings("NonAtomicVolatileUpdate")
    public boolean resume() {
        pauses--;
        boolean due = pauses == 0 && !queue.isEmpty();
        if (due) {
            machine.post(this::drain);
        }
        return due;
    }

    private void drain() {
        for (int count = queue.size(); count > 0 && pauses == 0; count--) {
            queue.remove().run();
        }
    }
}
