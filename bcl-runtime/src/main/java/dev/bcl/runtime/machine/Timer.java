package dev.bcl.runtime.machine;

/** An action that is due at a device time. */
public final class Timer implements Comparable<Timer> {
    long due;
    final Runnable action;

    /** Its place in the agenda's heap, or -1 if it is not there. */
    int place = -1;

    long order;
    private final TimerQueue timerQueue;

    Timer(TimerQueue timerQueue, Runnable action) {
        this.timerQueue = timerQueue;
        this.action = action;
    }

    /** Takes the action off the agenda, if it has not run yet. */
    public void cancel() {
        timerQueue.remove(this);
    }

    @Override
    public int compareTo(Timer other) {
        return due != other.due ? Long.compare(due, other.due) : Long.compare(order, other.order);
    }
}
