package app.vitrine.platform.database;

import java.sql.SQLException;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicLong;
import org.sqlite.jdbc4.JDBC4Connection;

/**
 * The driver's connection, with transactions that survive a lock and a full disk. The driver's own takes itself to be
 * in a transaction that it failed to begin, and would then commit each statement alone. It also takes the write lock
 * again after each commit, and would report the failure of that as the commit's.
 */
final class WriteConnection extends JDBC4Connection {
    private static final AtomicLong COMMITS = new AtomicLong();

    WriteConnection(String url, Properties settings) throws SQLException {
        super(url, url.substring("jdbc:sqlite:".length()), settings);
    }

    /** How many all of these connections have made. It has risen by the time that a commit returns. */
    static long commits() {
        return COMMITS.get();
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
        }
        getConnectionConfig().setAutoCommit(autoCommit);
    }

    @Override
    public void commit() throws SQLException {
        try {
            run("commit");
        } catch (SQLException failure) {
            rollback();
            throw failure;
        }
        COMMITS.incrementAndGet();
        // JDBC has the next transaction begin at once. Deferred, it takes no lock.
        run("begin");
    }

    @Override
    public void rollback() throws SQLException {
        // On a full disk SQLite has rolled back by itself, and a savepoint gives it a transaction to end.
        run("savepoint any");
        run("rollback");
        run("begin");
    }

    private void run(String statement) throws SQLException {
        getDatabase().exec(statement, false);
    }
}
