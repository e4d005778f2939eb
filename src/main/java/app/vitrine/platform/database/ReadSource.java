package app.vitrine.platform.database;

import org.sqlite.SQLiteDataSource;

/** Connections for the read pool, which SQLite itself keeps from writing. The container creates this class by name. */
public class ReadSource extends SQLiteDataSource {
    public ReadSource() {
        WriteSource.open(this);
        setReadOnly(true);
    }
}
