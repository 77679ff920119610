package dev.bcl.hal.flexy.history;

import java.io.Reader;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A journal in a table whose first columns are {@code number} and {@code time}. */
final class SqliteJournal<T extends Journal.Entry> implements Journal<T> {
    /** Reads the row at hand. */
    interface Decoder<T> {
        T decode(ResultSet row) throws SQLException;
    }

    private final Database database;
    private final Function<T, List<Object>> encoder;
    private final Decoder<T> decoder;
    private final String insert;
    private final String trim;
    private final String select;
    private final String selectBack;
    private final String delete;

    SqliteJournal(
            Database database,
            String table,
            List<String> columns,
            int capacity,
            Function<T, List<Object>> encoder,
            Decoder<T> decoder) {
        this.database = database;
        this.encoder = encoder;
        this.decoder = decoder;
        database.declare("CREATE TABLE IF NOT EXISTS " + table
                + " (number INTEGER PRIMARY KEY AUTOINCREMENT, time INTEGER NOT NULL, " + String.join(", ", columns)
                + ")");
        database.declare("CREATE INDEX IF NOT EXISTS " + table + "_by_time ON " + table + " (time)");
        insert = "INSERT INTO " + table + " VALUES (NULL, ?" + ", ?".repeat(columns.size()) + ")";
        selectBack = "SELECT * FROM " + table + " WHERE number < ? ORDER BY number DESC";
        delete = "DELETE FROM " + table;
        trim = delete + " WHERE number <= last_insert_rowid() - " + capacity;
        select = "SELECT * FROM " + table + " WHERE number > ? AND time BETWEEN ? AND ? ORDER BY number";
    }

    @Override
    public void add(List<T> entries) {
        database.transact(() -> {
            PreparedStatement statement = database.statement(insert);
            for (T entry : entries) {
                statement.setLong(1, entry.time());
                int column = 2;
                for (Object value : encoder.apply(entry)) {
                    statement.setObject(column++, value);
                }
                statement.executeUpdate();
            }
            if (!entries.isEmpty()) {
                database.statement(trim).executeUpdate();
            }
        });
    }

    @Override
    public void read(long after, long from, long to, Reader<T> reader) {
        if (!database.exists()) {
            return;
        }
        database.transact(() -> {
            PreparedStatement statement = database.statement(select);
            statement.setLong(1, after);
            statement.setLong(2, from);
            statement.setLong(3, to);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    reader.take(rows.getLong(1), decoder.decode(rows));
                }
            }
        });
    }

    @Override
    public void readBack(long before, Predicate<T> more) {
        if (!database.exists()) {
            return;
        }
        database.transact(() -> {
            PreparedStatement statement = database.statement(selectBack);
            statement.setLong(1, before);
            try (ResultSet rows = statement.executeQuery()) {
                boolean wanted = true;
                while (wanted && rows.next()) {
                    wanted = more.test(decoder.decode(rows));
                }
            }
        });
    }

    @Override
    public void clear() {
        if (database.exists()) {
            database.transact(() -> database.statement(delete).executeUpdate());
        }
    }
}
