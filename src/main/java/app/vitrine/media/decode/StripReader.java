package app.vitrine.media.decode;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Upload;
import java.awt.Rectangle;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;

/**
 * Decodes a JPEG, PNG, WebP, GIF or TIFF in horizontal strips, so that no more than one is in memory. For a camera's
 * JPEG, a strip is one row.
 */
final class StripReader {
    static final int MAX_MEGAPIXELS = 200;

    /** Phones sold as 200 megapixels make 16,384 by 12,288, which is a little more. */
    private static final double TOLERANCE = 1.02;

    private static final int MAX_SIDE = 65_500;

    /** Two such pictures fit in the heap beside everything else. */
    private static final int SMALL_MEGAPIXELS = 24;

    /** The decoder keeps all of a progressive JPEG outside the heap, at up to 6 bytes a pixel. */
    private static final int MAX_PROGRESSIVE_MEGAPIXELS = 64;

    /** The WebP decoder cannot read a part of a picture, and holds a lossless or transparent one twice. */
    private static final int MAX_WEBP_MEGAPIXELS = 50;

    private static final int MAX_LOSSLESS_WEBP_MEGAPIXELS = 25;

    /** Most formats are decoded from their start for each strip, so strips are as large as the heap allows. */
    private static final long STRIP_BYTES = 76_000_000;

    private static final Logger LOG = Logger.getLogger(StripReader.class.getName());

    static {
        // The plug-ins are in the WAR, where ImageIO does not look by itself.
        ImageIO.scanForPlugins();
    }

    private final Upload upload;
    private final FileFormat format;
    private final ImageHeaders headers;

    /** Feeds a picture's rows to a resampler, and returns the profile that is left to be applied, if any. */
    private interface Decoding {
        Optional<ICC_Profile> read(ImageReader reader, Dimensions stored, Resampler resampler) throws IOException;
    }

    StripReader(Upload upload, FileFormat format, ImageHeaders headers) {
        this.upload = upload;
        this.format = format;
        this.headers = headers;
    }

    static void requireWithinLimits(String name, Dimensions size) {
        if (exceeds(size, MAX_MEGAPIXELS) || size.longerSide() > MAX_SIDE) {
            throw new InvalidException(
                    Message.of("picture.tooManyPixels", name, size.width(), size.height(), MAX_MEGAPIXELS, MAX_SIDE));
        }
    }

    boolean isSmall() throws IOException {
        ImageReader reader =
                ImageIO.getImageReadersByMIMEType(format.mediaType()).next();
        try (ImageInputStream in = ImageIO.createImageInputStream(upload.file().toFile())) {
            reader.setInput(in, false, true);
            return !exceeds(new Dimensions(reader.getWidth(0), reader.getHeight(0)), SMALL_MEGAPIXELS);
        } finally {
            reader.dispose();
        }
    }

    ScaledImage read(int turns, UnaryOperator<Dimensions> fit) throws IOException {
        if (format == FileFormat.JPEG && !headers.progressive()) {
            try {
                return read(JpegRows.newReader(), JpegRows::read, turns, fit);
            } catch (IIOException | IllegalArgumentException | IllegalStateException unusual) {
                LOG.log(Level.FINE, "A JPEG is left to the more tolerant decoder", unusual);
            }
        }
        return read(ImageIO.getImageReadersByMIMEType(format.mediaType()).next(), this::readStrips, turns, fit);
    }

    private ScaledImage read(ImageReader reader, Decoding decoding, int turns, UnaryOperator<Dimensions> fit)
            throws IOException {
        // The JPEG decoder only warns of a file that ends early, and fills the rest with grey.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        // For a File, ImageIO uses TwelveMonkeys' buffered stream. With the JDK's stream, WebP takes ten times as long.
        try (ImageInputStream in = ImageIO.createImageInputStream(upload.file().toFile())) {
            reader.setInput(in, false, true);
            Dimensions stored = new Dimensions(reader.getWidth(0), reader.getHeight(0));
            checkSize(stored);
            Orientation orientation = headers.orientation().turned(turns);
            Dimensions full = orientation.apply(stored);
            Resampler resampler = new Resampler(stored, fit.apply(full), orientation);
            Optional<ICC_Profile> embedded = decoding.read(reader, stored, resampler);
            if (warnings.stream().anyMatch(warning -> warning.contains("premature end of data"))) {
                throw new EOFException();
            }
            BufferedImage image = resampler.result();
            Optional.ofNullable(headers.profile())
                    .or(() -> embedded)
                    .ifPresent(profile -> Colours.toSrgb(image, profile));
            return new ScaledImage(image, full);
        } finally {
            reader.dispose();
        }
    }

    private Optional<ICC_Profile> readStrips(ImageReader reader, Dimensions stored, Resampler resampler)
            throws IOException {
        int rows = format == FileFormat.WEBP ? stored.height() : stripHeight(reader, stored);
        Optional<ICC_Profile> profile = Optional.empty();
        for (int top = 0; top < stored.height(); top += rows) {
            ImageReadParam options = reader.getDefaultReadParam();
            if (rows < stored.height()) {
                options.setSourceRegion(new Rectangle(0, top, stored.width(), Math.min(rows, stored.height() - top)));
            }
            profile = add(reader.read(0, options), resampler);
        }
        return profile;
    }

    /** A method of its own, so that no variable keeps this strip alive while the next one is read. */
    private static Optional<ICC_Profile> add(BufferedImage strip, Resampler resampler) {
        resampler.add(strip);
        return Colours.profileOf(strip.getColorModel());
    }

    private static int stripHeight(ImageReader reader, Dimensions stored) throws IOException {
        ImageTypeSpecifier type = reader.getRawImageType(0);
        int bytes = Math.max(3, type == null ? 4 : type.getColorModel().getPixelSize() / Byte.SIZE);
        if (type != null && !PixelRows.isReadDirectly(type.getColorModel())) {
            // It is copied into sRGB.
            bytes += Integer.BYTES;
        }
        return (int) Math.max(1, STRIP_BYTES / bytes / stored.width());
    }

    private void checkSize(Dimensions size) throws IOException {
        requireWithinLimits(upload.name(), size);
        if (headers.progressive() && exceeds(size, MAX_PROGRESSIVE_MEGAPIXELS)) {
            throw new InvalidException(Message.of("picture.heavyJpeg", upload.name(), MAX_PROGRESSIVE_MEGAPIXELS));
        }
        if (format == FileFormat.WEBP
                && exceeds(
                        size,
                        WebpChunks.isPlainPhoto(upload.file()) ? MAX_WEBP_MEGAPIXELS : MAX_LOSSLESS_WEBP_MEGAPIXELS)) {
            throw new InvalidException(
                    Message.of("picture.heavyWebp", upload.name(), MAX_LOSSLESS_WEBP_MEGAPIXELS, MAX_WEBP_MEGAPIXELS));
        }
    }

    private static boolean exceeds(Dimensions size, int megapixels) {
        return size.pixels() > megapixels * 1e6 * TOLERANCE;
    }
}
