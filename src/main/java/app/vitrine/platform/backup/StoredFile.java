package app.vitrine.platform.backup;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.PictureNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;

/** A picture file that a kept backup needs, with what its copy is checked against. */
public record StoredFile(String name, long size, long crc) {
    private static final Pattern LINE = Pattern.compile("(\\S+) (\\d{1,18}) ([0-9a-f]{1,8})");

    /** From a line of a backup's list of files. */
    static StoredFile parse(String line) throws ZipException {
        Matcher parts = LINE.matcher(line);
        // This also prevents path traversal.
        if (!parts.matches()
                || !(PictureNames.isRendition(parts.group(1)) || PictureNames.isOriginal(parts.group(1)))) {
            throw new ZipException("its list of files is damaged");
        }
        return new StoredFile(parts.group(1), Long.parseLong(parts.group(2)), Long.parseLong(parts.group(3), 16));
    }

    /** Copies a file, and describes what was read. The copy gets its name only once it is on disk. */
    static StoredFile copy(Path from, Path to) throws IOException {
        return copy(from, to, read -> true);
    }

    String line() {
        return name + " " + size + " " + Long.toHexString(crc);
    }

    /** Reads all of it. */
    boolean isWholeIn(DataFolder folder) {
        try (InputStream content = Files.newInputStream(folder.picture(name))) {
            return equals(read(name, content, OutputStream.nullOutputStream()));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Asks only for its size. */
    boolean seemsToBeIn(DataFolder folder) {
        return folder.picture(name).toFile().length() == size;
    }

    /** Returns false, and changes nothing, if the source is missing or damaged. */
    boolean copy(DataFolder from, DataFolder to) throws IOException {
        return seemsToBeIn(from) && equals(copy(from.picture(name), to.picture(name), this::equals));
    }

    private static StoredFile copy(Path from, Path to, Predicate<StoredFile> wanted) throws IOException {
        try (InputStream content = Files.newInputStream(from)) {
            Path partial = Files.createTempFile(Files.createDirectories(to.getParent()), Backup.PARTIAL, null);
            try {
                StoredFile read;
                try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    read = read(to.getFileName().toString(), content, Channels.newOutputStream(channel));
                    channel.force(true);
                }
                if (wanted.test(read)) {
                    Files.move(partial, to, StandardCopyOption.ATOMIC_MOVE);
                }
                return read;
            } finally {
                Files.deleteIfExists(partial);
            }
        }
    }

    private static StoredFile read(String name, InputStream content, OutputStream to) throws IOException {
        CheckedInputStream checked = new CheckedInputStream(content, new CRC32());
        return new StoredFile(
                name, checked.transferTo(to), checked.getChecksum().getValue());
    }
}
