package app.vitrine.platform.web;

import app.vitrine.platform.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;

/**
 * A file that came with a request, in a temporary file.
 *
 * @param complete false if it was larger than {@link #MAX_BYTES}, and so was cut short
 */
public record Upload(String name, Path file, boolean complete) {
    public static final int MAX_MEGABYTES = 25;
    public static final int MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

    private static final Logger LOG = Logger.getLogger(Upload.class.getName());

    /** Whoever receives one must discard it. */
    public static Upload receive(String sentName, InputStream content) throws IOException {
        Path file = Files.createTempFile("vitrine-upload", null);
        try (OutputStream out = Files.newOutputStream(file)) {
            long bytes = IOUtils.copyLarge(content, out, 0, MAX_BYTES + 1L);
            return new Upload(FilenameUtils.getName(Text.line(sentName)), file, bytes <= MAX_BYTES);
        } catch (IOException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    public void discard() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "A temporary file could not be deleted", e);
        }
    }
}
