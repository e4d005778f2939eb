package app.vitrine.platform.database;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.Environment;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteOpenMode;

/** Connections for the write pool. The container creates this class by name. */
public final class WriteSource extends SQLiteDataSource {
    private static final int BUSY_TIMEOUT_MILLIS = 10_000;

    public WriteSource() {
        open(this);
        setJournalMode("WAL");
        setSynchronous("FULL");
        setEnforceForeignKeys(true);
        // In kibibytes. With the default, an import writes the same pages of its indexes to the log again and again.
        setCacheSize(-16 * 1024);
    }

    @Override
    public SQLiteConnection getConnection(@Nullable String user, @Nullable String password) throws SQLException {
        return new WriteConnection(getUrl(), getConfig().toProperties());
    }

    /** What both pools share. These are set as properties because the data source ignores them in the URL. */
    static void open(SQLiteDataSource source) {
        DataFolder data = Environment.ofContainer().data();
        data.prepare();
        // As a URI, so that a question mark in the folder's name does not start the options.
        source.setUrl("jdbc:sqlite:" + data.database().toUri());
        source.setBusyTimeout(BUSY_TIMEOUT_MILLIS);
        // The driver already lets only one thread at a time into a connection.
        source.getConfig().setOpenMode(SQLiteOpenMode.NOMUTEX);
    }
}
