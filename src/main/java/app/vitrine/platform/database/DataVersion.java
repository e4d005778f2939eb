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
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.BooleanSupplier;
import org.sqlite.SQLiteDataSource;

/**
 * Knows when each {@link TableGroup} last changed, so no feature has to invalidate a cache. This site's commits report
 * their groups. Another process's commit, which SQLite's {@code data_version} shows, changes everything, and so does a
 * scheduled change that is due. SQLite's answer is cached for 1 ms: asking on each request cost a sixth of a cache hit.
 */
@ApplicationScoped
public class DataVersion {
    private static final long POLL_NANOS = 1_000_000;
    private static final long UNKNOWN = -1;

    private final AtomicLongArray changedAt = new AtomicLongArray(TableGroup.values().length);
    private final AtomicLong version = new AtomicLong();

    @Inject
    private ScheduledChanges schedule;

    @Inject
    private Clock clock;

    private Connection connection;
    private long dataVersion = UNKNOWN;
    private boolean committing;
    private volatile Poll last = new Poll(UNKNOWN, 0, 0);

    private record Poll(long version, long atNanos, long dueAtMillis) {}

    @PostConstruct
    void open() {
        try {
            // Not a ReadConnection, whose queries would count as the reads of whoever happens to poll.
            SQLiteDataSource source = new SQLiteDataSource();
            WriteSource.open(source);
            source.setReadOnly(true);
            connection = source.getConnection();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        WriteConnection.reportTo(this);
    }

    /** Call before querying, so that a concurrent commit invalidates the cached result. */
    public Reads record() {
        return new Reads(current());
    }

    public boolean isCurrent(Reads.Stamp stamp) {
        if (current() == stamp.version()) {
            return true;
        }
        for (int group = 0; group < changedAt.length(); group++) {
            if ((stamp.groups() & (1 << group)) != 0 && changedAt.get(group) > stamp.version()) {
                return false;
            }
        }
        return true;
    }

    /** Call while holding the write lock, so that whatever has changed so far is another process's work. */
    synchronized void beforeCommit() throws SQLException {
        changeIfOthersWrote();
        committing = true;
    }

    /** {@code othersWrote} is asked last, so that no commit of theirs can pass for this one. */
    synchronized void afterCommit(int groups, BooleanSupplier othersWrote) {
        committing = false;
        boolean changed = true;
        try {
            changed = hasFileChanged();
        } catch (SQLException unanswered) {
            // The commit stands. The next poll then finds a change.
            dataVersion = UNKNOWN;
        }
        if (changed) {
            change(othersWrote.getAsBoolean() ? TableGroup.OTHER.bit() : groups);
        }
    }

    private long current() {
        Poll known = last;
        boolean fresh = known.version() == version.get()
                && System.nanoTime() - known.atNanos() < POLL_NANOS
                && clock.millis() < known.dueAtMillis();
        return fresh ? known.version() : poll();
    }

    private synchronized long poll() {
        long atNanos = System.nanoTime();
        long now = clock.millis();
        try {
            if (now >= last.dueAtMillis()) {
                change(TableGroup.OTHER.bit());
            }
            changeIfOthersWrote();
            last = new Poll(
                    version.get(), atNanos, version.get() == last.version() ? last.dueAtMillis() : nextDue(now));
            return last.version();
        } catch (SQLException e) {
            throw new IllegalStateException("The database does not answer", e);
        }
    }

    private void changeIfOthersWrote() throws SQLException {
        if (!committing && hasFileChanged()) {
            change(TableGroup.OTHER.bit());
        }
    }

    private boolean hasFileChanged() throws SQLException {
        long before = dataVersion;
        dataVersion = WriteConnection.dataVersion(connection);
        return dataVersion != before;
    }

    private void change(int groups) {
        long next = version.get() + 1;
        for (int group = 0; group < changedAt.length(); group++) {
            if ((groups & (1 << group)) != 0) {
                changedAt.set(group, next);
            }
        }
        version.set(next);
    }

    private long nextDue(long now) throws SQLException {
        try (PreparedStatement next = connection.prepareStatement(schedule.query())) {
            next.setLong(1, now);
            try (ResultSet rows = next.executeQuery()) {
                long due = rows.next() ? rows.getLong(1) : Long.MAX_VALUE;
                return rows.wasNull() ? Long.MAX_VALUE : due;
            }
        }
    }

    @PreDestroy
    synchronized void close() {
        WriteConnection.reportTo(null);
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
