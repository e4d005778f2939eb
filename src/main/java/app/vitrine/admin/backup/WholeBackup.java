package app.vitrine.admin.backup;

import app.vitrine.platform.backup.BackupFile;
import app.vitrine.platform.backup.KeptBackup;
import app.vitrine.platform.backup.StoredFile;
import app.vitrine.platform.web.http.ByteRange;
import app.vitrine.platform.web.http.FileResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.input.NullInputStream;

/**
 * A kept backup as one ZIP with all its files, put together while it is sent, so that it needs no disk. Its bytes are
 * the same each time, which lets a download resume: files outside the range are stood in for by zeros, and never read.
 */
final class WholeBackup implements FileResponse.Content {
    private final KeptBackup backup;
    private final List<StoredFile> files;
    private final long size;

    /** A file that is gone from the disk is left out. */
    WholeBackup(KeptBackup backup, List<StoredFile> listed) throws IOException {
        this.backup = backup;
        files = listed.stream()
                .filter(file -> backup.store().picture(file.name()).toFile().length() == file.size())
                .toList();
        Window nothing = new Window(new ByteRange(0, -1), OutputStream.nullOutputStream());
        write(nothing);
        size = nothing.position;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public long version() {
        return backup.madeAt().toEpochMilli();
    }

    @Override
    public void write(ByteRange range, OutputStream out) throws IOException {
        write(new Window(range, out));
    }

    /** The ZIP is not closed after a failure, as that would give it a directory and make it look complete. */
    private void write(Window window) throws IOException {
        ZipArchiveOutputStream zip = new ZipArchiveOutputStream(window);
        try (org.apache.commons.compress.archivers.zip.ZipFile kept =
                org.apache.commons.compress.archivers.zip.ZipFile.builder()
                        .setPath(backup.file())
                        .get()) {
            ZipArchiveEntry database = kept.getEntry(BackupFile.DATABASE);
            zip.addRawArchiveEntry(database, kept.getRawInputStream(database));
        }
        for (StoredFile file : files) {
            ZipArchiveEntry entry = new ZipArchiveEntry(BackupFile.entryOf(file.name()));
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(file.size());
            entry.setCompressedSize(file.size());
            entry.setCrc(file.crc());
            entry.setTime(version());
            boolean wanted = window.touches(file.size());
            try (CheckedInputStream content = new CheckedInputStream(
                    wanted
                            ? Files.newInputStream(backup.store().picture(file.name()))
                            : new NullInputStream(file.size()),
                    new CRC32())) {
                zip.addRawArchiveEntry(entry, content);
                if (wanted && content.getChecksum().getValue() != file.crc()) {
                    throw new IllegalStateException(
                            entry.getName() + " is damaged; \"Back up now\" mends it if it can");
                }
            }
        }
        zip.finish();
    }

    /** Passes on the bytes of a range, and counts all. */
    private static final class Window extends OutputStream {
        /** More than any entry's header takes. */
        private static final int HEADER_BYTES = 1024;

        private final ByteRange range;
        private final OutputStream out;
        private long position;

        Window(ByteRange range, OutputStream out) {
            this.range = range;
            this.out = out;
        }

        /** Whether the next entry may reach into the range. */
        boolean touches(long bytes) {
            return position <= range.last() && position + HEADER_BYTES + bytes > range.first();
        }

        @Override
        public void write(int single) throws IOException {
            write(new byte[] {(byte) single}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            long first = Math.max(position, range.first());
            long end = Math.min(position + length, range.last() + 1);
            if (first < end) {
                out.write(bytes, offset + (int) (first - position), (int) (end - first));
            }
            position += length;
        }
    }
}
