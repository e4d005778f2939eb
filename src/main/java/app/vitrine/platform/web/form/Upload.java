package app.vitrine.platform.web.form;

import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;

/** A file that came with a request, in a temporary file. Whoever reads it checks its size against their own limit. */
public record Upload(String name, Path file, long bytes, String control) {
    private static final long MEGABYTE = 1024 * 1024;
    private static final Logger LOG = Logger.getLogger(Upload.class.getName());

    public Upload(String name, Path file, long bytes) {
        this(name, file, bytes, "");
    }

    Upload sentBy(String formControl) {
        return new Upload(name, file, bytes, formControl);
    }

    /** Copies at most one byte more than the limit. The caller must discard the upload. */
    public static Upload receive(Path folder, String sentName, InputStream content, int maxMegabytes)
            throws IOException {
        Path file = Files.createTempFile(Files.createDirectories(folder), "upload", null);
        try (OutputStream out = Files.newOutputStream(file)) {
            long bytes = IOUtils.copyLarge(content, out, 0, maxMegabytes * MEGABYTE + 1);
            return new Upload(FilenameUtils.getName(Text.line(sentName)), file, bytes);
        } catch (IOException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    public boolean exceeds(int megabytes) {
        return bytes > megabytes * MEGABYTE;
    }

    /** The same content in another temporary file, which outlives the request. */
    public Upload keep() {
        try {
            Path kept = Files.createTempFile(file.getParent(), "kept", null);
            kept.toFile().deleteOnExit();
            return new Upload(name, Files.move(file, kept, StandardCopyOption.REPLACE_EXISTING), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Equal for equal content. */
    public byte[] sha256() {
        try (InputStream content = Files.newInputStream(file)) {
            return Tokens.sha256(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Discards the file after its one use. */
    public <T> T consume(Function<Upload, T> use) {
        try {
            return use.apply(this);
        } finally {
            discard();
        }
    }

    public void discard() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "A temporary file could not be deleted", e);
        }
    }

    /** A file that is not temporary, and so must not be discarded. */
    public static Upload of(String name, Path file) {
        return new Upload(name, file, file.toFile().length());
    }
}
