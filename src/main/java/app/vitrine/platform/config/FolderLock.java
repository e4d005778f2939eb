package app.vitrine.platform.config;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.StandardOpenOption;

/**
 * Keeps a second server, or a restore, out of a data folder. The operating system releases it however the process ends.
 */
public final class FolderLock implements AutoCloseable {
    /** Set by a launcher that holds the lock for the WAR that it runs. */
    public static final String HELD_PROPERTY = "vitrine.lock.held";

    private final FileChannel file;

    private FolderLock(FileChannel file) {
        this.file = file;
    }

    /** Throws {@link StartException} with the advice if the folder is in use. */
    public static FolderLock take(DataFolder data, String advice) {
        try {
            FileChannel file =
                    FileChannel.open(data.root().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!isTaken(file)) {
                file.close();
                throw new StartException("Vitrine is already running on " + data.root() + "; " + advice + ".");
            }
            return new FolderLock(file);
        } catch (IOException e) {
            throw new StartException(
                    "Cannot lock the data folder " + data.root() + " (" + DataFolder.reason(e) + ").", e);
        }
    }

    /** Takes the lock, and clears away what an earlier server left in the temporary folder. */
    public static FolderLock forServer(DataFolder data) {
        FolderLock lock = take(data, "stop it first, or set VITRINE_DATA to another folder");

        data.emptyTemporary();
        SqliteLibrary.unpackInto(data.temporary(), SqliteLibrary.systemTemporary());
        return lock;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isTaken(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldByAnotherDeployment) {
            return false;
        }
    }
}
