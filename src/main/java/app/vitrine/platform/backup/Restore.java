package app.vitrine.platform.backup;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.DatabaseFile;
import app.vitrine.platform.config.FolderLock;
import app.vitrine.platform.config.StartException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts a backup in a site's place. Nothing of the site is touched until the backup is unpacked and checked. */
public final class Restore {
    /** In the order in which they are moved. The database comes last, and so tells whether all have been. */
    private static final List<String> SITE =
            List.of("pictures", "originals", "vitrine.db-shm", "vitrine.db-wal", "vitrine.db");

    private Restore() {}

    /**
     * What was done.
     *
     * @param replaced the folder that holds what was there, if anything was
     * @param peppered whether the passwords need a pepper, which no backup holds
     */
    public record Outcome(Path backup, Optional<Path> replaced, int missingPictures, boolean peppered) {}

    /** Throws {@link StartException} for a refusal. {@code newestSchema} is the latest that this version can open. */
    @SuppressWarnings("try") // The lock only has to be held.
    public static Outcome run(Path named, DataFolder data, int newestSchema, Instant now)
            throws IOException, SQLException {
        Path file = Unpacker.find(named);
        data.prepare();
        try (FolderLock lock = FolderLock.take(data, "stop it before you restore")) {
            if (DataFolder.readSecret(data.restoring()).isPresent()) {
                finish(data);
            }
            try {
                Unpacker.unpack(file, file.toString(), data.unpacking(), newestSchema);
            } catch (StartException refused) {
                DataFolder.deleteTree(data.unpacking().root());
                throw refused;
            }
            // Another restore may have run in this second.
            Path replaced = Stream.iterate(now, time -> time.plusSeconds(1))
                    .map(time -> data.root().resolve("replaced-" + KeptBackup.STAMP.format(time)))
                    .filter(Files::notExists)
                    .findFirst()
                    .orElseThrow();
            Path marker = data.unpacking().restoring();
            DataFolder.writeSecret(marker, replaced.getFileName().toString());
            Files.move(marker, data.restoring(), StandardCopyOption.ATOMIC_MOVE);
            finish(data);
            return describe(file, data, Optional.of(replaced).filter(Files::exists));
        }
    }

    /**
     * For a start, under the folder's lock: completes a restore that had begun to move files, and drops one that had
     * not.
     */
    public static void resume(DataFolder data) {
        try {
            if (Files.exists(data.restoring())) {
                finish(data);
            }
            DataFolder.deleteTree(data.unpacking().root());
        } catch (IOException e) {
            throw new StartException(
                    "An interrupted restore into " + data.root() + " cannot be finished (" + DataFolder.reason(e)
                            + ").",
                    e);
        }
    }

    /**
     * Says so if a restore has moved only some of its files. The folder then holds parts of two sites, which must be
     * neither checked, backed up nor changed.
     */
    public static Optional<String> unfinished(DataFolder data) {
        return Files.exists(data.restoring())
                ? Optional.of("A restore into " + data.root()
                        + " is unfinished, and nothing is lost. The next start finishes it,"
                        + " and keeps what it replaces in "
                        + replaced(data) + ".")
                : Optional.empty();
    }

    /** Throws {@link StartException} if a restore is {@link #unfinished}. */
    public static void requireFinished(DataFolder data) {
        unfinished(data).ifPresent(reason -> {
            throw new StartException(reason);
        });
    }

    private static Path replaced(DataFolder data) {
        // Version 1.0 left the marker empty.
        return data.root()
                .resolve(DataFolder.readSecret(data.restoring())
                        .orElseThrow(() -> new StartException(
                                "A restore into " + data.root() + " was interrupted; run it again.")));
    }

    /** The renames are not atomic together, so each step can be repeated. */
    private static void finish(DataFolder data) throws IOException {
        Path replaced = replaced(data);
        DataFolder unpacked = data.unpacking();
        for (String name : Files.exists(unpacked.database()) ? SITE : List.<String>of()) {
            Path current = data.root().resolve(name);
            Path fresh = unpacked.root().resolve(name);
            boolean old = Files.exists(fresh) || name.startsWith("vitrine.db-");
            // A start creates an empty database, which is worth nothing.
            if (old && (Files.isDirectory(current) || current.toFile().length() > 0)) {
                Files.move(current, Files.createDirectories(replaced).resolve(name));
            }
            if (Files.exists(fresh)) {
                Files.move(fresh, current, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        Files.delete(data.restoring());
        DataFolder.deleteTree(unpacked.root());
    }

    private static Outcome describe(Path backup, DataFolder data, Optional<Path> replaced) throws SQLException {
        try (DatabaseFile database = DatabaseFile.of(data)) {
            return new Outcome(
                    backup,
                    replaced,
                    new IntegrityCheck(database, data).missingPictures().size(),
                    !database.texts("select 1 from account where password_hash like 'peppered:%'")
                            .isEmpty());
        }
    }
}
