package app.vitrine.platform.database;

import app.vitrine.platform.backup.Backups;
import app.vitrine.platform.backup.KeptBackup;
import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.StartException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;
import org.sqlite.SQLiteDataSource;

/** Brings a database up to this version's schema, from the scripts in {@code db/migration}. */
public final class Migrations {
    private Migrations() {}

    static void apply(DataSource source, Backups backups) {
        Flyway flyway = flyway(source);
        MigrationInfoService state = flyway.info();
        boolean newer = Arrays.stream(state.applied())
                .anyMatch(migration -> migration.getState() == MigrationState.FUTURE_SUCCESS);
        if (newer) {
            throw new StartException("The database was written by a newer version of Vitrine;"
                    + " run that version or a later one on this data folder.");
        }
        if (state.applied().length > 0 && state.pending().length > 0) {
            backUp(backups);
        }
        flyway.migrate();
    }

    /** The number of this version's last migration. */
    public static int newest() {
        MigrationInfo[] all = flyway(new WriteSource()).info().all();
        return Integer.parseInt(all[all.length - 1].getVersion().getVersion());
    }

    /** For a database that is not the site's own yet. */
    public static void apply(Path file) {
        SQLiteDataSource source = new SQLiteDataSource();
        source.setUrl("jdbc:sqlite:" + file.toUri());
        source.setEnforceForeignKeys(true);
        flyway(source).migrate();
    }

    private static Flyway flyway(DataSource source) {
        return Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(source)
                .failOnMissingLocations(true)
                .load();
    }

    private static void backUp(Backups backups) {
        try {
            backups.make(KeptBackup.Kind.UPGRADE);
        } catch (IOException e) {
            throw new StartException(
                    "This version must migrate the database, and could not back it up first (" + DataFolder.reason(e)
                            + "); nothing was changed.",
                    e);
        }
    }
}
