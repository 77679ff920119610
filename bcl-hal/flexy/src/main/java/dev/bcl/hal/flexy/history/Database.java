package dev.bcl.hal.flexy.history;

import dev.bcl.hal.io.state.FolderState;
import dev.bcl.runtime.state.StateException;
import java.nio.file.Files;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** The connection to the history's file, with its prepared statements. A committed change survives the process. */
final class Database {
    private static final String FILE = "history.db";

    /** Work with the database. */
    interface Work {
        void run() throws SQLException;
    }

    private final FolderState state;
    private final List<String> schema = new ArrayList<>();
    private final Map<String, PreparedStatement> prepared = new HashMap<>();
    private java.sql.@Nullable Connection connection;

    Database(FolderState state) {
        this.state = state;
    }

    void declare(String definition) {
        schema.add(definition);
    }

    /** Whether there can be anything to read. Reading alone must not make a state folder. */
    boolean exists() {
        return connection != null || Files.exists(state.locate(FILE));
    }

    /** Runs some work as one transaction. */
    void transact(Work work) {
        try {
            java.sql.Connection open = open();
            try {
                work.run();
                open.commit();
            } catch (SQLException | RuntimeException e) {
                open.rollback();
                throw e;
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    PreparedStatement statement(String sql) throws SQLException {
        PreparedStatement statement = prepared.get(sql);
        if (statement == null) {
            statement = open().prepareStatement(sql);
            prepared.put(sql, statement);
        }
        return statement;
    }

    private java.sql.Connection open() throws SQLException {
        if (connection != null) {
            return connection;
        }
        state.claim();
        // The driver logs through SLF4J if that is there, which would say on stderr that it has no provider.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        config.setGetGeneratedKeys(false);
        java.sql.Connection made = config.createConnection(
                "jdbc:sqlite:" + state.locate(FILE).toAbsolutePath().toUri());
        try (java.sql.Statement setup = made.createStatement()) {
            for (String definition : schema) {
                setup.execute(definition);
            }
            made.setAutoCommit(false);
        } catch (SQLException e) {
            made.close();
            throw e;
        }
        connection = made;
        return made;
    }

    void close() {
        java.sql.Connection open = connection;
        connection = null;
        prepared.clear();
        try {
            if (open != null) {
                open.close();
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private StateException failure(SQLException e) {
        return new StateException(
                "cannot use the history " + state.locate(FILE) + ": " + e.getMessage()
                        + "; check the free space on its disk, restore it from a backup, or move it away to start afresh",
                e);
    }
}
