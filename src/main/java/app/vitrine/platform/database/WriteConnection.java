package app.vitrine.platform.database;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.sqlite.jdbc4.JDBC4Connection;

/**
 * A connection whose transactions survive a lock or a full disk. After a failed BEGIN, the driver's own connection
 * believes that it is in a transaction, and auto-commits each statement. It also begins a new write transaction inside
 * {@code commit}, and reports a failure of that as a failed commit.
 */
final class WriteConnection extends JDBC4Connection {
    /** Static, because the container creates the connections. */
    private static final AtomicReference<@Nullable DataVersion> LISTENER = new AtomicReference<>();

    private static final ThreadLocal<Boolean> DRAFT = ThreadLocal.withInitial(() -> false);

    /** Four times the size at which SQLite checkpoints by itself, so ordinary writes never reach it. */
    private static final long MAX_LOG_BYTES = 16L * 1024 * 1024;

    private static final int CHECKPOINT_WAIT_MILLIS = 250;
    private static final Logger LOG = Logger.getLogger(WriteConnection.class.getName());

    private final File writeAheadLog;

    /** The {@link TableGroup}s that this transaction has written. */
    private int written;

    WriteConnection(String url, Properties settings) throws SQLException {
        super(url, url.substring("jdbc:sqlite:".length()), settings);
        writeAheadLog = new File(Path.of(URI.create(url.substring("jdbc:sqlite:".length()))) + "-wal");
    }

    static void reportTo(@Nullable DataVersion listener) {
        LISTENER.set(listener);
    }

    /** A number that changes with every commit of another connection. */
    static long dataVersion(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("pragma data_version")) {
            return rows.getLong(1);
        }
    }

    static void setWritingDraft(boolean writing) {
        DRAFT.set(writing);
    }

    @Override
    public PreparedStatement prepareStatement(String sql, int type, int concurrency, int holdability)
            throws SQLException {
        Reads.add(TableGroup.readBy(sql));
        written |= DRAFT.get() ? TableGroup.asDraft(TableGroup.writtenBy(sql)) : TableGroup.writtenBy(sql);
        return super.prepareStatement(sql, type, concurrency, holdability);
    }

    @Override
    public void setAutoCommit(boolean autoCommit) throws SQLException {
        if (autoCommit == getAutoCommit()) {
            return;
        }
        if (autoCommit) {
            commit();
            run("commit");
        } else {
            // A deferred transaction that reads and then writes fails at once if another process wrote in between.
            run("begin immediate");
            WriteLock.taken();
        }
        getConnectionConfig().setAutoCommit(autoCommit);
    }

    @Override
    public void commit() throws SQLException {
        try {
            DataVersion listener = LISTENER.get();
            if (listener == null || written == 0) {
                finish();
            } else {
                finishReporting(listener);
            }
        } catch (SQLException failure) {
            rollback();
            throw failure;
        }
        written = 0;
        WriteLock.released();
        // JDBC expects the next transaction to begin at once. A deferred one takes no lock.
        run("begin");
    }

    @Override
    public void rollback() throws SQLException {
        // On a full disk SQLite has already rolled back. The savepoint opens a transaction, so that ROLLBACK cannot
        // fail.
        written = 0;
        WriteLock.released();
        run("savepoint any");
        run("rollback");
        run("begin");
    }

    private void finishReporting(DataVersion listener) throws SQLException {
        long before = dataVersion(this);
        listener.beforeCommit();
        try {
            finish();
        } finally {
            listener.afterCommit(written, () -> haveOthersWrittenSince(before));
        }
    }

    private boolean haveOthersWrittenSince(long before) {
        try {
            return dataVersion(this) != before;
        } catch (SQLException unanswered) {
            return true;
        }
    }

    private void finish() throws SQLException {
        run("commit");
        if (writeAheadLog.length() > MAX_LOG_BYTES) {
            truncateLog();
        }
    }

    /** SQLite reuses the log but never shrinks it. If a long reader is in the way, the next commit tries again. */
    private void truncateLog() throws SQLException {
        int usualWait = getBusyTimeout();
        setBusyTimeout(CHECKPOINT_WAIT_MILLIS);
        try {
            run("pragma wal_checkpoint(truncate)");
        } catch (SQLException e) {
            LOG.log(Level.INFO, "The write-ahead log could not be truncated; the commit stands", e);
        } finally {
            setBusyTimeout(usualWait);
        }
    }

    private void run(String statement) throws SQLException {
        getDatabase().exec(statement, false);
    }
}
