package app.vitrine.media.decode;

import java.awt.Point;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.Comparator;
import java.util.Optional;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import org.apache.commons.lang3.stream.Streams;

/**
 * A raster without pixels of its own, which passes each row of a JPEG to a {@link Resampler} as it is decoded. Only the
 * JDK's decoder writes row by row, and only for a file with one scan, as cameras make them.
 */
final class JpegRows extends WritableRaster {
    private final Resampler resampler;
    private final WritableRaster row;
    private final PixelRows pixels;
    private int received;

    private JpegRows(ImageTypeSpecifier type, Dimensions size, Resampler resampler) {
        super(type.getSampleModel(size.width(), size.height()), new DataBufferByte(1), new Point());
        this.resampler = resampler;
        // The decoder's own order of bands, which makes copying a row fast.
        BufferedImage line = ImageTypeSpecifier.createInterleaved(
                        type.getColorModel().getColorSpace(), new int[] {0, 1, 2}, DataBuffer.TYPE_BYTE, false, false)
                .createBufferedImage(size.width(), 1);
        row = line.getRaster();
        pixels = new PixelRows(line);
    }

    static ImageReader newReader() {
        return Streams.of(ImageIO.getImageReadersByFormatName("jpeg"))
                .filter(reader -> reader.getClass().getModule().equals(ImageIO.class.getModule()))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the profile that is left to be applied, if any. Fails for a picture that is not in RGB. */
    static Optional<ICC_Profile> read(ImageReader reader, Dimensions size, Resampler resampler) throws IOException {
        // The file's own colour space, since converting is far cheaper after scaling.
        ImageTypeSpecifier type = Streams.of(reader.getImageTypes(0))
                .filter(each -> each.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_RGB)
                .min(Comparator.comparing(
                        each -> each.getColorModel().getColorSpace().isCS_sRGB()))
                .orElseThrow(() -> new IIOException("Not RGB"));
        ColorModel model = type.getColorModel();
        JpegRows rows = new JpegRows(type, size, resampler);
        ImageReadParam options = reader.getDefaultReadParam();
        options.setDestination(new BufferedImage(model, rows, false, null));
        reader.read(0, options);
        if (rows.received != size.height()) {
            throw new IIOException("Rows are missing");
        }
        return Colours.profileOf(model);
    }

    @Override
    public void setRect(int x, int y, Raster decoded) {
        if (y != received++) {
            throw new IllegalStateException("The file has several scans");
        }
        row.setRect(decoded);
        resampler.add(pixels.read(0), pixels.channels());
    }
}
