package dev.bcl.runtime.machine;

/** An action that is due at a device time. */
public final class Alarm implements Comparable<Alarm> {
    final long due;
    final Runnable action;
    private final long order;
    private final Agenda agenda;

    Alarm(Agenda agenda, long due, long order, Runnable action) {
        this.agenda = agenda;
        this.due = due;
        this.order = order;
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
