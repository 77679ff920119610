package dev.bcl.hal.io.services;

import java.util.concurrent.atomic.AtomicBoolean;

/** Has one piece of work run soon after it is rung, once for any number of rings. */
public final class CoalescingTrigger implements Runnable {
    private final Reactor reactor;
    private final Runnable work;
    private final AtomicBoolean rung = new AtomicBoolean();

    public CoalescingTrigger(Reactor reactor, Runnable work) {
        this.reactor = reactor;
        this.work = work;
    }

    /** Rings it, from any thread. */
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
