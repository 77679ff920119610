package dev.bcl.hal.io.services;

import java.util.concurrent.atomic.AtomicBoolean;

/** Posts one piece of work when it is triggered. Triggers that come before that work starts add no further run. */
public final class CoalescingTrigger implements Runnable {
    private final Reactor reactor;
    private final Runnable work;
    private final AtomicBoolean rung = new AtomicBoolean();

    public CoalescingTrigger(Reactor reactor, Runnable work) {
        this.reactor = reactor;
        this.work = work;
    }

    /** Triggers the work, from any thread. */
    @Override
    public void run() {
        if (rung.compareAndSet(false, true)) {
            reactor.post(() -> {
                rung.set(false);
                work.run();
            });
        }
    }
}
