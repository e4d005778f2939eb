package app.vitrine.platform.database;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import org.sqlite.jdbc4.JDBC4Connection;
import org.sqlite.jdbc4.JDBC4PreparedStatement;

/**
 * A connection with a prepared statement cache. The pool's own cache is unsafe: the driver discards a statement that
 * fails, as a large sort does on a full disk, and the pool would keep handing it out.
 */
final class ReadConnection extends JDBC4Connection {
    static final int MAX_IDLE = 40;

    /** By their SQL, the least recently used first. */
    private final Map<String, Reusable> idle = new LinkedHashMap<>();

    ReadConnection(String url, Properties settings) throws SQLException {
        super(url, url.substring("jdbc:sqlite:".length()), settings);
    }

    @Override
    public PreparedStatement prepareStatement(String sql, int type, int concurrency, int holdability)
            throws SQLException {
        checkOpen();
        checkCursor(type, concurrency, holdability);
        Reusable prepared = idle.remove(sql);
        Reusable statement = prepared == null ? new Reusable(sql) : prepared;
        Reads.add(statement.groups);
        return statement;
    }

    private final class Reusable extends JDBC4PreparedStatement {
        private final int groups;

        Reusable(String sql) throws SQLException {
            super(ReadConnection.this, sql);
            groups = TableGroup.readBy(sql);
        }

        @Override
        public void close() throws SQLException {
            if (pointer.isClosed() || !idle.computeIfAbsent(sql, any -> this).equals(this)) {
                super.close();
                return;
            }
            // An open result set would keep the connection on an old snapshot.
            rs.close();
            clearParameters();
            setMaxRows(0);
            if (idle.size() > MAX_IDLE) {
                Reusable oldest = idle.values().iterator().next();
                idle.remove(oldest.sql);
                oldest.internalClose();
            }
        }
    }
}
