package app.vitrine.platform.backup;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.DatabaseFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Makes one backup, also while the site is being written to. The file gets its final name only after it is verified.
 */
public final class Backup {
    /** How the name of a file starts until it is complete. */
    static final String PARTIAL = "partial-";

    /** Left free, so that a backup is never what fills the disk. */
    private static final long RESERVE_BYTES = 16L * 1024 * 1024;

    private static final int ATTEMPTS = 3;

    private Backup() {}

    /** The disk is too full to start. */
    public static final class NoRoomException extends IOException {
        NoRoomException(long needed, long free) {
            super("the disk has " + (free >> 20) + " MB free, and it needs " + (needed >> 20) + " MB");
        }
    }

    /** Writes a backup in one of its formats, and returns the pictures that were missing. */
    interface Format {
        List<String> write(Path file, Path database, List<String> pictures) throws IOException;
    }

    /** A whole one. Returns the picture files that are missing from the data folder. They do not stop the backup. */
    public static List<String> make(DataFolder data, Path target) throws IOException {
        return make(
                data,
                target,
                name -> true,
                (file, database, pictures) -> BackupFile.writeWhole(file, database, data, pictures));
    }

    /** {@code needsRoom} says which pictures the format will have to copy. */
    static List<String> make(DataFolder data, Path target, Predicate<String> needsRoom, Format format)
            throws IOException {
        Path folder = requireNonNull(target.toAbsolutePath().getParent());
        // Temporary files are private to their user.
        Path snapshot = Files.createTempFile(folder, PARTIAL, ".db");
        try (DatabaseFile live = DatabaseFile.of(data)) {
            IntegrityCheck site = new IntegrityCheck(live, data);
            long database =
                    Long.parseLong(live.texts("select page_count * page_size from pragma_page_count, pragma_page_size")
                            .get(0));
            requireRoom(
                    folder,
                    2 * database
                            + site.pictures().stream()
                                    .filter(needsRoom)
                                    .mapToLong(
                                            name -> data.picture(name).toFile().length())
                                    .sum());
            Path packed = Files.createTempFile(folder, PARTIAL, ".zip");
            try {
                List<String> missing = pack(site, snapshot, packed, format);
                BackupFile.verify(packed);
                Files.move(packed, target, StandardCopyOption.ATOMIC_MOVE);
                return missing;
            } finally {
                Files.deleteIfExists(packed);
            }
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            Files.deleteIfExists(snapshot);
        }
    }

    static void requireRoom(Path folder, long bytes) throws NoRoomException {
        long free = folder.toFile().getUsableSpace();
        if (free < bytes + RESERVE_BYTES) {
            throw new NoRoomException(bytes + RESERVE_BYTES, free);
        }
    }

    /**
     * Files are deleted after their row. A missing file that the live site no longer needs means that the snapshot is
     * stale, so it is taken again.
     */
    private static List<String> pack(IntegrityCheck site, Path snapshot, Path packed, Format format)
            throws IOException, SQLException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Files.write(snapshot, new byte[0]);
            site.database().texts("vacuum into ?", snapshot.toString());
            List<String> missing = format.write(packed, snapshot, checkedPictures(snapshot, site.data()));
            if (missing.isEmpty() || Set.copyOf(site.missingPictures()).containsAll(missing)) {
                return missing;
            }
        }
        throw new IOException("pictures kept being deleted meanwhile");
    }

    private static List<String> checkedPictures(Path snapshot, DataFolder data) throws IOException, SQLException {
        try (DatabaseFile copy = new DatabaseFile(snapshot)) {
            IntegrityCheck inspection = new IntegrityCheck(copy, data);
            List<String> damage = inspection.damage();
            if (!damage.isEmpty()) {
                throw new IOException("the database is damaged: " + damage.get(0));
            }
            return inspection.pictures();
        }
    }
}
