package dev.bcl.runtime.machine;

/** An action that is due at a device time. */
public final class Alarm implements Comparable<Alarm> {
    long due;
    final Runnable action;

    /** Its place in the agenda's heap, or -1 if it is not there. */
    int place = -1;

    long order;
    private final Agenda agenda;

    Alarm(Agenda agenda, Runnable action) {
        this.agenda = agenda;
        this.action = action;
    }

    /** Takes the action off the agenda, if it has not run yet. */
    public void cancel() {
        agenda.remove(this);
    }

    @Override
    public int compareTo(Alarm other) {
        return due != other.due ? Long.compare(due, other.due) : Long.compare(order, other.order);
    }
}
