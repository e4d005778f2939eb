package app.vitrine.platform.database;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;

/** Connections for the read pool, which SQLite itself keeps from writing. The container creates this class by name. */
public final class ReadSource extends SQLiteDataSource {
    public ReadSource() {
        WriteSource.open(this);
        setReadOnly(true);
    }

    @Override
    public SQLiteConnection getConnection(@Nullable String user, @Nullable String password) throws SQLException {
        return new ReadConnection(getUrl(), getConfig().toProperties());
    }
}
