package dev.bcl.hal.flexy.history;

import dev.bcl.hal.state.FolderState;
import dev.bcl.runtime.ewon.history.History;
import dev.bcl.runtime.ewon.history.Journal;
import java.util.List;

/** The history in {@code history.db}, which is opened when it is first needed. */
public final class SqliteHistory implements History {
    private final Database database;
    private final Journal<Event> events;
    private final Journal<AlarmChange> alarms;
    private final Journal<Sample> samples;

    public SqliteHistory(FolderState state) {
        database = new Database(state);
        events = new SqliteJournal<>(
                database,
                "events",
                List.of("text", "source", "code"),
                MOST_EVENTS,
                event -> List.of(event.text(), event.source(), event.code()),
                row -> new Event(row.getLong(2), row.getString(3), row.getString(4), row.getInt(5)));
        alarms = new SqliteJournal<>(
                database,
                "alarms",
                List.of("tag", "status", "type", "user", "description"),
                MOST_ALARMS,
                change -> List.of(change.tag(), change.status(), change.type(), change.user(), change.description()),
                row -> new AlarmChange(
                        row.getLong(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        row.getString(7)));
        samples = new SqliteJournal<>(
                database,
                "samples",
                List.of("tag", "value", "initial", "quality"),
                MOST_SAMPLES,
                sample -> List.of(sample.tag(), sample.value(), sample.initial() ? 1 : 0, sample.quality()),
                row -> new Sample(row.getLong(2), row.getInt(3), row.getDouble(4), row.getInt(5) != 0, row.getInt(6)));
    }

    @Override
    public Journal<Event> events() {
        return events;
    }

    @Override
    public Journal<AlarmChange> alarms() {
        return alarms;
    }

    @Override
    public Journal<Sample> samples() {
        return samples;
    }

    @Override
    public void close() {
        database.close();
    }
}
