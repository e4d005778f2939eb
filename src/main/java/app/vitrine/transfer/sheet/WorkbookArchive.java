package app.vitrine.transfer.sheet;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.transfer.ZipArchive;
import app.vitrine.transfer.sheet.workbook.OdsReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Checks a ZIP file before it is read as a workbook. Sizes are measured by unpacking, as the stated ones can lie. */
final class WorkbookArchive {
    private static final long MEGABYTE = 1024 * 1024;
    private static final int MAX_MEGABYTES = 600;
    /** Sheets are streamed, but the table of texts and all other parts are held in memory. */
    private static final int MAX_HELD_MEGABYTES = 64;

    private long unpacked;
    private long held;

    private WorkbookArchive() {}

    /** Returns whether it is an OpenDocument file. */
    static boolean check(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            boolean openDocument = zip.getEntry(OdsReader.CONTENT) != null;
            if (!openDocument
                    && entries.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw new InvalidException(otherFormat(entries));
            }
            if (entries.size() > ZipArchive.MAX_ENTRIES) {
                throw new InvalidException(Message.of("sheet.unpackedTooLarge", MAX_MEGABYTES, MAX_HELD_MEGABYTES));
            }
            WorkbookArchive archive = new WorkbookArchive();
            for (ZipEntry entry : entries) {
                try (InputStream content = zip.getInputStream(entry)) {
                    archive.measure(content, entry.getName());
                }
            }
            return openDocument;
        } catch (ZipException | EOFException e) {
            throw new InvalidException(Message.of("sheet.damaged"));
        }
    }

    private static Message otherFormat(List<? extends ZipEntry> entries) {
        List<String> names = entries.stream().map(ZipEntry::getName).toList();

        if (names.stream().anyMatch(name -> name.endsWith(".iwa") || name.endsWith("Index.zip"))) {
            return Message.of("sheet.numbers");
        }
        return Message.of(names.contains("xl/workbook.bin") ? "sheet.xls" : "sheet.unknown");
    }

    private void measure(InputStream content, String name) throws IOException {
        boolean xml = name.matches("(?i).*\\.(xml|rels)");
        boolean inMemory = xml && !name.matches("(?i).*(sheets/[^/]*|(pivot|calcChain|drawings/).*)|content\\.xml");
        byte[] block = new byte[64 * 1024];
        long withoutTag = 0;
        for (int length; (length = content.read(block)) > 0; ) {
            unpacked += length;
            held += inMemory ? length : 0;
            withoutTag = xml && !holdsTag(block, length) ? withoutTag + length : 0;
            if (unpacked > MAX_MEGABYTES * MEGABYTE || held > MAX_HELD_MEGABYTES * MEGABYTE || withoutTag > MEGABYTE) {
                throw new InvalidException(Message.of("sheet.unpackedTooLarge", MAX_MEGABYTES, MAX_HELD_MEGABYTES));
            }
        }
    }

    private static boolean holdsTag(byte[] block, int length) {
        return IntStream.range(0, length).anyMatch(at -> block[at] == '<');
    }
}
