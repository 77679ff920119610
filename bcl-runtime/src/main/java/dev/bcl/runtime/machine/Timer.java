package dev.bcl.runtime.machine;

/** An action that is due at a device time. */
public final class Timer implements Comparable<Timer> {
    long due;
    final Runnable action;

    /** Its index in the queue's heap, or -1 if it is not queued. */
    int index = -1;

    long order;
    private final TimerQueue timerQueue;

    Timer(TimerQueue timerQueue, Runnable action) {
        this.timerQueue = timerQueue;
        this.action = action;
    }

    /** Removes the timer from its queue, if it has not run yet. */
    public void cancel() {
        timerQueue.remove(this);
    }

    @Override
    public int compareTo(Timer other) {
        return due != other.due ? Long.compare(due, other.due) : Long.compare(order, other.order);
    }
}
