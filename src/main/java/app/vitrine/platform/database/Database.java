package app.vitrine.platform.database;

import app.vitrine.platform.backup.Backups;
import app.vitrine.platform.backup.Restore;
import app.vitrine.platform.config.FolderLock;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptor;
import jakarta.servlet.ServletContext;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Defines the two pools and migrates the schema before anything uses them. SQLite admits one writer at a time, and
 * waiting in a pool's queue is fairer and quicker than polling for its lock.
 */
@ApplicationScoped
@DataSourceDefinition(
        name = "java:app/jdbc/write",
        className = "app.vitrine.platform.database.WriteSource",
        minPoolSize = 1,
        maxPoolSize = 1,
        // A save may have to wait for the longest import.
        properties = "fish.payara.max-wait-time-in-millis=900000")
@DataSourceDefinition(
        name = "java:app/jdbc/read",
        className = "app.vitrine.platform.database.ReadSource",
        transactional = false,
        minPoolSize = 2,
        maxPoolSize = 8)
public class Database {
    private static final Logger LOG = Logger.getLogger(Database.class.getName());

    @Inject
    private Backups backups;

    private @Nullable FolderLock lock;

    void migrate(
            @Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) @Initialized(ApplicationScoped.class)
                    ServletContext context) {
        if (!Boolean.getBoolean(FolderLock.HELD_PROPERTY)) {
            lock = FolderLock.forServer(backups.environment().data());
            Restore.resume(backups.environment().data());
        }
        Migrations.apply(new WriteSource(), backups);
    }

    /** Checkpoints the write-ahead log, so that a stopped site's data is all in one file. */
    @PreDestroy
    void checkpoint() {
        try (Connection connection = new WriteSource().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("pragma wal_checkpoint(truncate)");
        } catch (SQLException e) {
            LOG.log(Level.INFO, "The write-ahead log stays beside the database until the next start", e);
        }
        if (lock != null) {
            lock.close();
        }
    }
}
