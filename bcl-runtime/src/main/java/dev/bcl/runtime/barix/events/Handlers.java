package dev.bcl.runtime.barix.events;

import dev.bcl.runtime.machine.Machine;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The table of event handlers, and the events that wait for them. An event that happens again while it is pending is
 * delivered only once.
 */
public final class Handlers {
    static final int LAST_TIMER = 4;
    static final int CGI = 5;
    static final int UDP = 6;
    private static final int NONE = -1;

    private final Machine machine;
    private final int[] entries = new int[UDP + 1];
    private final AtomicBoolean packetPosted = new AtomicBoolean();

    /** Sets of events, with a bit for each. */
    private int handled;

    private int pending;

    private @Nullable Runnable afterCgi;
    private boolean inCgiHandler;

    public Handlers(Machine machine) {
        this.machine = machine;
        machine.onInterrupt(this::deliver);
    }

    /** From any thread: a UDP packet waits to be read. */
    public void packetArrived() {
        if (packetPosted.compareAndSet(false, true)) {
            machine.post(() -> {
                packetPosted.set(false);
                signal(UDP);
            });
        }
    }

    /** A web request waits. The action runs when its handler has returned. */
    public void cgiRequested(Runnable afterwards) {
        afterCgi = afterwards;
        signal(CGI);
    }

    /** The web request has been answered or dropped, so its event is no longer pending. */
    public void cgiFinished() {
        withdraw(CGI);
    }

    public boolean handlesCgi() {
        return has(CGI);
    }

    public boolean inCgiHandler() {
        return inCgiHandler;
    }

    /** Forgets every handler and waiting event. */
    public void release() {
        handled = 0;
        pending = 0;
    }

    void set(int event, int entry) {
        entries[event] = entry;
        if (entry == NONE) {
            handled &= ~(1 << event);
            pending &= ~(1 << event);
        } else {
            handled |= 1 << event;
            // Unconfirmed: a packet that came before its handler was set still calls it.
            raiseIfDue();
        }
    }

    boolean has(int event) {
        return (handled & 1 << event) != 0;
    }

    boolean anyDue() {
        return (pending & handled) != 0;
    }

    void signal(int event) {
        pending |= 1 << event;
        raiseIfDue();
    }

    void withdraw(int event) {
        pending &= ~(1 << event);
    }

    private void raiseIfDue() {
        if (anyDue()) {
            machine.raise();
        }
    }

    /** Makes one pass only, so that a handler slower than its timer starves neither the others nor the program. */
    private void deliver() {
        try {
            for (int event = 1; event <= UDP; event++) {
                if ((pending & handled & 1 << event) != 0) {
                    withdraw(event);
                    call(event);
                }
            }
        } finally {
            raiseIfDue();
        }
    }

    private void call(int event) {
        inCgiHandler = event == CGI;
        try {
            machine.call(entries[event]);
        } finally {
            inCgiHandler = false;
            if (event == CGI && afterCgi != null) {
                afterCgi.run();
            }
        }
    }
}
