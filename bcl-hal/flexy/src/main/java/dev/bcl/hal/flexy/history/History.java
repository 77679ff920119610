package dev.bcl.hal.flexy.history;

/** The three journals of a device. They outlast a restart. */
public interface History extends AutoCloseable {
    int MAX_EVENTS = 10_000;
    int MAX_ALARMS = 10_000;
    int MAX_SAMPLES = 1_000_000;

    /** A line of the event log; {@code source} is the task that wrote it. */
    record Event(long time, String text, String source, int code) implements Journal.Entry {}

    /** A change of an alarm; its status and type are words such as ALM and LOW. */
    record AlarmChange(long time, String tag, String status, String type, String user, String description)
            implements Journal.Entry {}

    /** A logged value; {@code initial} if it is the first after a start. */
    record Sample(long time, int tag, double value, boolean initial, int quality) implements Journal.Entry {}

    Journal<Event> events();

    Journal<AlarmChange> alarms();

    Journal<Sample> samples();

    /** Lets go of any file. The next use opens it again. */
    @Override
    void close();
}
