package dev.bcl.hal.flexy.history;

import dev.bcl.hal.io.state.FolderState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The history in {@code history.db}, which is opened when it is first needed. */
public final class SqliteHistory implements History {
    private record Tables(
            Database database, Journal<Event> events, Journal<AlarmChange> alarms, Journal<Sample> samples) {}

    private final FolderState state;
    private @Nullable Tables tables;

    public SqliteHistory(FolderState state) {
        this.state = state;
    }

    /** Made late, so that a script which logs nothing starts without JDBC's classes. */
    private Tables tables() {
        if (tables == null) {
            tables = declare(new Database(state));
        }
        return tables;
    }

    private static Tables declare(Database database) {
        Journal<Event> events = new SqliteJournal<>(
                database,
                "events",
                List.of("text", "source", "code"),
                MAX_EVENTS,
                event -> List.of(event.text(), event.source(), event.code()),
                row -> new Event(row.getLong(2), row.getString(3), row.getString(4), row.getInt(5)));
        Journal<AlarmChange> alarms = new SqliteJournal<>(
                database,
                "alarms",
                List.of("tag", "status", "type", "user", "description"),
                MAX_ALARMS,
                change -> List.of(change.tag(), change.status(), change.type(), change.user(), change.description()),
                row -> new AlarmChange(
                        row.getLong(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        row.getString(7)));
        Journal<Sample> samples = new SqliteJournal<>(
                database,
                "samples",
                List.of("tag", "value", "initial", "quality"),
                MAX_SAMPLES,
                sample -> List.of(sample.tag(), sample.value(), sample.initial() ? 1 : 0, sample.quality()),
                row -> new Sample(row.getLong(2), row.getInt(3), row.getDouble(4), row.getInt(5) != 0, row.getInt(6)));
        return new Tables(database, events, alarms, samples);
    }

    @Override
    public Journal<Event> events() {
        return tables().events;
    }

    @Override
    public Journal<AlarmChange> alarms() {
        return tables().alarms;
    }

    @Override
    public Journal<Sample> samples() {
        return tables().samples;
    }

    @Override
    public void close() {
        if (tables != null) {
            tables.database.close();
        }
    }
}
