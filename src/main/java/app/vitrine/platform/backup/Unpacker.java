package app.vitrine.platform.backup;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.DatabaseFile;
import app.vitrine.platform.config.StartException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Unpacks a backup of either format into a folder of its own, and checks it there. */
public final class Unpacker {
    private Unpacker() {}

    /**
     * The backup itself, packed or not, or the newest in a folder of them or in the second place that holds one such
     * folder.
     */
    static Path find(Path named) {
        if (Files.isRegularFile(named) || Files.isRegularFile(named.resolve(BackupFile.DATABASE))) {
            return named;
        }
        if (!Files.isDirectory(named)) {
            throw new StartException("There is no file " + named + ".");
        }
        List<BackupFolder> folders = Stream.concat(
                        Stream.of(named),
                        Stream.of(requireNonNullElse(
                                        named.toFile().listFiles((parent, name) -> name.startsWith("vitrine-")),
                                        new File[0]))
                                .map(File::toPath)
                                .sorted())
                .map(BackupFolder::new)
                .filter(folder -> !folder.list().isEmpty())
                .toList();
        if (folders.size() != 1) {
            throw refusal(
                    folders.isEmpty()
                            ? "There is no backup in " + named
                            : named + " has the backups of several sites, so name one of "
                                    + folders.stream()
                                            .map(folder -> folder.root() + " ("
                                                    + folder.list().get(0).name() + ")")
                                            .collect(Collectors.joining(", ")));
        }
        return folders.get(0).list().get(0).file();
    }

    /**
     * Throws {@link StartException} for a refusal, which calls the file by {@code name}.
     *
     * @param newestSchema the latest that this version can open
     */
    public static void unpack(Path file, String name, DataFolder unpacked, int newestSchema) throws SQLException {
        try {
            DataFolder.deleteTree(unpacked.root());
            BackupFile.unpack(file, unpacked.root());
            copyListedFiles(file, name, unpacked);
            Files.createDirectories(unpacked.pictures());
            Files.createDirectories(unpacked.originals());
        } catch (ZipException e) {
            throw refusal(name + " is cut off, damaged or no backup (" + e.getMessage() + ")");
        } catch (IOException e) {
            throw refusal(name + " could not be unpacked (" + DataFolder.reason(e) + ")");
        }
        try (DatabaseFile database = DatabaseFile.of(unpacked)) {
            check(name, new IntegrityCheck(database, unpacked), newestSchema);
        }
    }

    /** A few damaged files are left out and reported later: they must not cost the whole site. */
    private static void copyListedFiles(Path file, String name, DataFolder unpacked) throws IOException {
        DataFolder store =
                new DataFolder(requireNonNull(file.toAbsolutePath().normalize().getParent()));
        List<StoredFile> files = BackupFile.filesOf(file);
        if (!files.isEmpty() && files.stream().noneMatch(each -> each.seemsToBeIn(store))) {
            throw refusal(
                    name + " needs the folders pictures and originals that were beside it; Admin, Backups has it as"
                            + " one file with everything");
        }
        for (StoredFile each : files) {
            each.copy(store, unpacked);
        }
    }

    private static void check(String name, IntegrityCheck backup, int newestSchema) throws SQLException {
        List<String> damage = backup.damage();
        if (!damage.isEmpty()) {
            throw refusal("The database in " + name + " is damaged (" + damage.get(0) + ")");
        }
        if (backup.database()
                .texts("select 1 from sqlite_schema where name = 'site'")
                .isEmpty()) {
            throw refusal("The database in " + name + " holds no site");
        }
        if (backup.schemaVersion() > newestSchema) {
            throw refusal(name + " is from a newer version of Vitrine, and needs that version or a later one");
        }
    }

    private static StartException refusal(String reason) {
        return new StartException(reason + "; nothing was changed.");
    }
}
