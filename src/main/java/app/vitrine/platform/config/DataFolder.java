package app.vitrine.platform.config;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The one folder that holds all that a site stores. What is created in it is private to the user who runs the site. */
public final class DataFolder {
    private final Path root;

    public DataFolder(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    public Path root() {
        return root;
    }

    public Path database() {
        return root.resolve("vitrine.db");
    }

    public Path pictures() {
        return root.resolve("pictures");
    }

    public Path originals() {
        return root.resolve("originals");
    }

    /** A rendition or an original. Both are spread over folders by the start of their hash. */
    public Path picture(String name) {
        return (PictureNames.isOriginal(name) ? originals() : pictures())
                .resolve(name.substring(0, 2))
                .resolve(name);
    }

    public Path backups() {
        return root.resolve("backups");
    }

    /** Where a backup is unpacked and checked before it replaces anything. */
    public DataFolder unpacking() {
        return new DataFolder(root.resolve("unpacking"));
    }

    /** A marker file that exists only while a restore is moving files. It names the folder for what is replaced. */
    public Path restoring() {
        return root.resolve("restoring");
    }

    /** What only a running server needs: the unpacked Payara and WAR, and uploads. Each start empties it. */
    public Path temporary() {
        return root.resolve("vitrine.tmp");
    }

    public Path uploads() {
        return temporary().resolve("uploads");
    }

    /** Encrypts mail that waits to be sent. It is a file of its own, so that no backup holds it. */
    public Path mailKey() {
        return root.resolve("mail-key");
    }

    /** Call only while holding the {@link FolderLock}. */
    void emptyTemporary() {
        try {
            deleteTree(temporary());
            createFolder(temporary());
        } catch (IOException e) {
            throw new StartException(
                    "Cannot empty " + temporary() + " (" + reason(e) + "); delete it, and start again.", e);
        }
    }

    /** Follows no links. */
    public static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    public Path logs() {
        return root.resolve("logs");
    }

    /**
     * Creates what is missing, an empty database file included: a read-only connection cannot create it.
     *
     * @throws StartException if the folder cannot be written to
     */
    public void prepare() {
        try {
            createFolder(root);
            createFolder(logs());
            if (Files.notExists(database())) {
                restrict(Files.createFile(database()), "rw-------");
            }
            for (Path path : List.of(root, logs(), database())) {
                if (!Files.isWritable(path)) {
                    throw new AccessDeniedException(path.toString());
                }
            }
        } catch (IOException e) {
            throw new StartException(
                    "Cannot write to the data folder " + root + " (" + reason(e)
                            + "); mend that, or set VITRINE_DATA to another folder.",
                    e);
        }
    }

    /** The secret of the one-time set-up link, while the site waits to be set up. */
    public Optional<String> setupToken() {
        return readSecret(setupTokenFile());
    }

    public boolean isSetupToken(String sent) {
        return setupToken().filter(token -> Tokens.same(sent, token)).isPresent();
    }

    public void writeSetupToken(String token) {
        writeSecret(setupTokenFile(), token);
    }

    /** Empty if the file is missing or blank. */
    public static Optional<String> readSecret(Path file) {
        try {
            return Files.exists(file)
                    ? Optional.of(Files.readString(file).strip()).filter(secret -> !secret.isEmpty())
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void writeSecret(Path file, String secret) {
        try {
            Files.deleteIfExists(file);
            Files.writeString(
                    restrict(Files.createFile(file), "rw-------"),
                    secret,
                    StandardOpenOption.SYNC,
                    StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void deleteSetupToken() {
        try {
            Files.deleteIfExists(setupTokenFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path setupTokenFile() {
        return root.resolve("setup-token");
    }

    /** If it is missing, and then private to this user. */
    public static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            restrict(Files.createDirectories(folder), "rwx------");
        }
    }

    private static Path restrict(Path path, String permissions) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        try {
            if (posix != null) {
                posix.setPermissions(PosixFilePermissions.fromString(permissions));
            }
        } catch (FileSystemException refused) {
            // A FAT disk or a share, as backups are copied to, has no permissions to set.
            if (!Files.isWritable(path)) {
                throw refused;
            }
        }
        return path;
    }

    /** The cause of an I/O error, worded to fit inside a sentence. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return e instanceof FileSystemException failure && failure.getReason() != null
                ? failure.getReason().toLowerCase(Locale.ROOT)
                : String.valueOf(e.getMessage());
    }
}
