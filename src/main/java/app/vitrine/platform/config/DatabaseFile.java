package app.vitrine.platform.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;

/** A plain JDBC connection to a database file, for work outside the container or its pools. */
public final class DatabaseFile implements AutoCloseable {
    private static final int BUSY_TIMEOUT_MILLIS = 30_000;

    private final Connection connection;

    public DatabaseFile(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_TIMEOUT_MILLIS);
        config.enforceForeignKeys(true);
        connection = config.createConnection("jdbc:sqlite:" + file.toUri());
    }

    /** Throws {@link StartException} if the folder has no site, in place of creating one. */
    public static DatabaseFile of(DataFolder data) throws SQLException {
        if (!Files.isRegularFile(data.database())) {
            throw new StartException(
                    "There is no site in " + data.database().getParent() + "; set VITRINE_DATA to its folder.");
        }
        SqliteLibrary.unpackInto(SqliteLibrary.systemTemporary(), data.root());
        return new DatabaseFile(data.database());
    }

    /** Runs a statement, and returns the first column of any rows. */
    public List<String> texts(String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int at = 0; at < parameters.length; at++) {
                statement.setObject(at + 1, parameters[at]);
            }
            List<String> texts = new ArrayList<>();
            if (statement.execute()) {
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        texts.add(rows.getString(1));
                    }
                }
            }
            return texts;
        }
    }

    /** Replaces all of its content with that of another file, in one transaction. Other connections may stay open. */
    public void replaceWith(Path other) throws SQLException {
        int status = connection.unwrap(SQLiteConnection.class).getDatabase().restore("main", other.toString(), null);
        if (status != SQLiteErrorCode.SQLITE_OK.code) {
            throw new SQLException(SQLiteErrorCode.getErrorCode(status).toString());
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
