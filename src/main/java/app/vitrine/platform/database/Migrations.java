package app.vitrine.platform.database;

import app.vitrine.platform.config.StartException;
import java.util.Arrays;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationState;

/** Brings a database up to this version's schema, from the scripts in {@code db/migration}. */
final class Migrations {
    private Migrations() {}

    static void apply(DataSource source) {
        Flyway flyway = Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(source)
                .failOnMissingLocations(true)
                .load();
        boolean newer = Arrays.stream(flyway.info().applied())
                .anyMatch(migration -> migration.getState() == MigrationState.FUTURE_SUCCESS);
        if (newer) {
            throw new StartException("The database was written by a newer version of Vitrine;"
                    + " run that version or a later one on this data folder.");
        }
        flyway.migrate();
    }
}
