package app.vitrine.platform.backup;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Reads the files of a backup, however it arrives: as the ZIP that was written, as the folder that a browser unpacked
 * it into, or as a new ZIP of that folder.
 */
final class BackupEntries {
    /** What macOS and Windows add to a folder, or to a ZIP of one. */
    private static final Pattern LITTER =
            Pattern.compile("(?i)(.*/)?(__MACOSX/.*|\\._[^/]*|\\.DS_Store|Thumbs\\.db|desktop\\.ini)");

    private BackupEntries() {}

    /** Gets each file by the name that it had in the backup as written. */
    interface Reader {
        void read(String name, InputStream content) throws IOException;
    }

    private interface Content {
        void readAs(String name) throws IOException;
    }

    private record Entry(String path, Content content) {}

    /** Throws {@link ZipException} if it is damaged, or is no backup. */
    static void read(Path backup, Predicate<String> wanted, Reader reader) throws IOException {
        if (Files.isDirectory(backup)) {
            Path folder = backup.toRealPath();
            try (Stream<Path> files = Files.walk(folder)) {
                read(
                        files.filter(Files::isRegularFile)
                                .map(file -> new Entry(
                                        folder.relativize(file).toString().replace(File.separatorChar, '/'),
                                        name -> readFile(file, name, reader))),
                        wanted);
            } catch (UncheckedIOException unreadable) {
                throw unreadable.getCause();
            }
        } else {
            try (ZipFile zip = new ZipFile(backup.toFile())) {
                read(
                        zip.stream()
                                .filter(entry -> !entry.isDirectory())
                                .map(entry -> new Entry(entry.getName(), name -> readEntry(zip, entry, name, reader))),
                        wanted);
            }
        }
    }

    private static void read(Stream<Entry> found, Predicate<String> wanted) throws IOException {
        List<Entry> entries =
                found.filter(entry -> !LITTER.matcher(entry.path()).matches()).toList();
        String root = entries.stream()
                .map(Entry::path)
                .filter(path -> ("/" + path).endsWith("/" + BackupFile.DATABASE))
                .map(path -> path.substring(0, path.length() - BackupFile.DATABASE.length()))
                .findFirst()
                .orElseThrow(() -> new ZipException("it holds no " + BackupFile.DATABASE));
        for (Entry entry : entries) {
            // This also prevents path traversal, and keeps out a database whose log lies beside it.
            if (!entry.path().startsWith(root)
                    || !BackupFile.isKnown(entry.path().substring(root.length()))) {
                throw new ZipException("it holds the unknown file " + entry.path());
            }
        }
        for (Entry entry : entries) {
            String name = entry.path().substring(root.length());
            if (wanted.test(name)) {
                entry.content().readAs(name);
            }
        }
    }

    private static void readFile(Path file, String name, Reader reader) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            reader.read(name, content);
        }
    }

    private static void readEntry(ZipFile zip, ZipEntry entry, String name, Reader reader) throws IOException {
        try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            reader.read(name, content);
            if (content.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name + " does not match its checksum");
            }
        } catch (EOFException cut) {
            throw new ZipException("it is cut off");
        }
    }
}
