package app.vitrine.platform.database;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;

/**
 * A number that rises whenever anything may have changed. What was worked out under one number holds for as long as it
 * stays. It asks SQLite, which knows of every commit, another process's too, so no feature has to remember a cache.
 */
@ApplicationScoped
public class Generation {
    @Inject
    private Deadline deadline;

    @Inject
    private Clock clock;

    private Connection connection;

    private long seenVersion = -1;
    private long dueAt;
    private long number;

    @PostConstruct
    void open() {
        try {
            connection = new ReadSource().getConnection();

        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** To be read before the data that it is to vouch for. */
    public synchronized long current() {
        try (PreparedStatement dataVersion = connection.prepareStatement("pragma data_version")) {
            long version = number(dataVersion, 0);
            long now = clock.millis();
            if (version != seenVersion || now >= dueAt) {
                try (PreparedStatement next = connection.prepareStatement(deadline.query())) {
                    next.setLong(1, now);
                    dueAt = number(next, Long.MAX_VALUE);
                }
                seenVersion = version;
                number++;
            }
            return number;
        } catch (SQLException e) {
            throw new IllegalStateException("The database does not answer", e);
        }
    }

    @PreDestroy
    synchronized void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static long number(PreparedStatement query, long otherwise) throws SQLException {
        try (ResultSet rows = query.executeQuery()) {
            long value = rows.next() ? rows.getLong(1) : otherwise;
            return rows.wasNull() ? otherwise : value;
        }
    }
}
