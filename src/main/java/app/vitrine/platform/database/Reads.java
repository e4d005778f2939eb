package app.vitrine.platform.database;

import org.jspecify.annotations.Nullable;

/**
 * Records which {@link TableGroup}s this thread reads until it is closed. Recordings nest: an inner one counts for the
 * outer, and starts from the outer's version, as it may build on what was read there.
 */
public final class Reads implements AutoCloseable {
    private static final ThreadLocal<@Nullable Reads> CURRENT = new ThreadLocal<>();

    private final @Nullable Reads outer = CURRENT.get();
    private final long version;
    private int groups = TableGroup.OTHER.bit();

    /** What a result was made from, and the version of the data before it was. */
    public record Stamp(long version, int groups) {
        /** For a result that every visitor gets, and that therefore shows no draft. */
        public Stamp ignoringDrafts() {
            return new Stamp(version, groups & ~TableGroup.DRAFTS.bit());
        }
    }

    Reads(long now) {
        version = outer == null ? now : outer.version;
        CURRENT.set(this);
    }

    static void add(int groups) {
        Reads current = CURRENT.get();
        if (current != null) {
            current.groups |= groups;
        }
    }

    public Stamp stamp() {
        return new Stamp(version, groups);
    }

    @Override
    public void close() {
        CURRENT.set(outer);
        add(groups);
    }
}
