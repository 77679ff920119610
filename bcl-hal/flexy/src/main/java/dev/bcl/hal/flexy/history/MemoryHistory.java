package dev.bcl.hal.flexy.history;

/** The history of a device that has no state folder. */
public record MemoryHistory(Journal<Event> events, Journal<AlarmChange> alarms, Journal<Sample> samples)
        implements History {
    public MemoryHistory() {
        this(new MemoryJournal<>(MAX_EVENTS), new MemoryJournal<>(MAX_ALARMS), new MemoryJournal<>(MAX_SAMPLES));
    }

    @Override
    public void close() {
        // It holds no file.
    }
}
