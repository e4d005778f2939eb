package app.vitrine.platform.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.PictureNames;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;

/**
 * The formats of a backup, which every later version must still read. A whole one is a ZIP of {@code vitrine.db},
 * {@code pictures/xx/NAME} and {@code originals/xx/NAME}, laid out as in a data folder. A kept one has those two
 * folders beside it, shared with other backups, and in their place {@code files.txt}, with a line for each
 * {@link StoredFile}.
 */
public final class BackupFile {
    public static final String DATABASE = "vitrine.db";

    private static final String LIST = "files.txt";

    private BackupFile() {}

    /** Returns the pictures that were missing. */
    static List<String> writeWhole(Path file, Path database, DataFolder data, List<String> pictures)
            throws IOException {
        List<String> missing = new ArrayList<>();
        write(file, database, zip -> {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (String name : pictures) {
                try (InputStream picture = Files.newInputStream(data.picture(name))) {
                    zip.putNextEntry(new ZipEntry(entryOf(name)));
                    picture.transferTo(zip);
                } catch (NoSuchFileException gone) {
                    missing.add(name);
                }
            }
        });
        return missing;
    }

    static void writeKept(Path file, Path database, List<StoredFile> files) throws IOException {
        write(file, database, zip -> {
            zip.putNextEntry(new ZipEntry(LIST));
            zip.write(files.stream()
                    .map(each -> each.line() + "\n")
                    .collect(Collectors.joining())
                    .getBytes(UTF_8));
        });
    }

    /** The files that a kept backup has beside it. None for a whole one. */
    public static List<StoredFile> filesOf(Path file) throws IOException {
        List<StoredFile> files = new ArrayList<>();
        BackupEntries.read(file, LIST::equals, (name, content) -> {
            for (String line : new String(content.readAllBytes(), UTF_8).lines().toList()) {
                files.add(StoredFile.parse(line));
            }
        });
        return files;
    }

    private interface Entries {
        void addTo(ZipOutputStream zip) throws IOException;
    }

    /** The file is synced to disk when this returns. */
    private static void write(Path file, Path database, Entries rest) throws IOException {
        try (FileChannel channel =
                        FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
                ZipOutputStream zip =
                        new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(DATABASE));
            Files.copy(database, zip);
            rest.addTo(zip);
            zip.finish();
            zip.flush();
            channel.force(true);
        }
    }

    /** Reads all of it against its checksums. */
    static void verify(Path file) throws IOException {
        BackupEntries.read(file, name -> true, (name, content) -> content.transferTo(OutputStream.nullOutputStream()));
    }

    /** Throws {@link ZipException} if the file is damaged, or is no backup. */
    static void unpack(Path file, Path folder) throws IOException {
        BackupEntries.read(file, name -> true, (name, content) -> {
            Path target = folder.resolve(name);
            Files.createDirectories(target.getParent());
            try (FileChannel channel =
                    FileChannel.open(target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.transferTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
        });
    }

    static boolean isKnown(String entry) {
        String name = entry.substring(entry.lastIndexOf('/') + 1);
        return (name.equals(DATABASE) || name.equals(LIST) || isPicture(name)) && entry.equals(entryOf(name));
    }

    /** Where the file of this name lies in a backup. */
    public static String entryOf(String name) {
        return isPicture(name)
                ? (PictureNames.isOriginal(name) ? "originals/" : "pictures/") + name.substring(0, 2) + "/" + name
                : name;
    }

    private static boolean isPicture(String name) {
        return PictureNames.isRendition(name) || PictureNames.isOriginal(name);
    }
}
