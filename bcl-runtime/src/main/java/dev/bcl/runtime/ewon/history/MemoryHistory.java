package dev.bcl.runtime.ewon.history;

/** The history of a device that has no state folder. */
public record MemoryHistory(Journal<Event> events, Journal<AlarmChange> alarms, Journal<Sample> samples)
        implements History {
    public MemoryHistory() {
        this(new MemoryJournal<>(MOST_EVENTS), new MemoryJournal<>(MOST_ALARMS), new MemoryJournal<>(MOST_SAMPLES));
    }

    @Override
    public void close() {
        // It holds no file.
    }
}
