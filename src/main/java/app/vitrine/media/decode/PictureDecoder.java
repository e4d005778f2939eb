package app.vitrine.media.decode;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.Outage;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Upload;
import java.io.IOException;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Decodes an upload into renditions. Each refusal is an {@link InvalidException} whose reason names the file. */
public final class PictureDecoder {
    public static final int MAX_MEGABYTES = 200;

    private static final Logger LOG = Logger.getLogger(PictureDecoder.class.getName());

    private PictureDecoder() {}

    /** All that is derived from an upload. Only a PDF has text. */
    public record Decoded(FileFormat format, Renditions renditions, String text) {}

    private interface Step<T> {
        T run() throws IOException;
    }

    /** {@code turns} are quarter turns clockwise, from upright. */
    public static Decoded decode(Upload upload, int turns) {
        if (upload.exceeds(MAX_MEGABYTES)) {
            throw new InvalidException(Message.of("picture.tooLarge", upload.name(), MAX_MEGABYTES));
        }
        return guarded(upload, () -> {
            FileFormat format = FileFormat.detect(upload);
            Renditions renditions = Renditions.of(
                    read(upload, format, turns, full -> full.within(Renditions.MAX_SIDE, Long.MAX_VALUE)));
            if (format != FileFormat.PDF) {
                return new Decoded(format, renditions, "");
            }
            try (PdfFile pdf = new PdfFile(upload)) {
                return new Decoded(format, renditions, pdf.text());
            }
        });
    }

    /** Whether it is a JPEG as cameras and phones make them. */
    public static boolean needsLittleMemory(Upload upload) {
        try {
            return FileFormat.detect(upload) == FileFormat.JPEG
                    && new StripReader(upload, FileFormat.JPEG, ImageHeaders.read(upload.file(), FileFormat.JPEG))
                            .isSmall();
        } catch (IOException | RuntimeException reportedByTheDecoding) {
            return false;
        }
    }

    /** Whether a converter for HEIC and AVIF is installed. */
    public static boolean readsHeic() {
        return HeifConverter.installed().program().isPresent();
    }

    /** One rendition of a stored original. */
    public static byte[] render(Upload original, int turns, int width, String extension) {
        return guarded(
                original,
                () -> Renditions.encode(
                        read(original, FileFormat.detect(original), turns, full -> full.withWidth(width))
                                .image(),
                        extension));
    }

    private static ScaledImage read(Upload upload, FileFormat format, int turns, UnaryOperator<Dimensions> fit)
            throws IOException {
        return switch (format) {
            case MP3, M4A -> ScaledImage.of(AudioTile.draw(), 0, fit);
            case HEIC, AVIF -> HeifConverter.installed().read(upload, format, turns, fit);
            case PDF -> {
                try (PdfFile pdf = new PdfFile(upload)) {
                    yield ScaledImage.of(pdf.firstPage(Renditions.MAX_SIDE), turns, fit);
                }
            }
            default -> new StripReader(upload, format, ImageHeaders.read(upload.file(), format)).read(turns, fit);
        };
    }

    private static <T> T guarded(Upload upload, Step<T> step) {
        try {
            return step.run();
        } catch (InvalidException refused) {
            throw refused;
        } catch (OutOfMemoryError | StackOverflowError exhausted) {
            // A file can state any size for one of its parts. What was allocated for it is garbage by now.
            throw new InvalidException(Message.of("picture.tooComplex", upload.name()));
        } catch (IOException | RuntimeException failure) {
            // Decoders answer a damaged file with all kinds of unchecked exceptions.
            LOG.log(Level.FINE, "A picture could not be decoded", failure);
            throw new InvalidException(
                    Outage.behind(failure).map(Outage::reason).orElse(Message.of("picture.damaged", upload.name())));
        }
    }
}
