package app.vitrine.media.decode;

import app.vitrine.platform.config.PictureNames;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A picture, upright and encoded in several widths. They are made from pixels alone, so no metadata can survive.
 *
 * @param extension "png" if the picture has transparent parts, and else "jpg"
 * @param zoomWidth of the size for zooming, which is made when it is first asked for; 0 if it would show no more
 */
public record Renditions(int width, int height, String extension, int zoomWidth, Map<Integer, byte[]> byWidth) {
    static final int MAX_SIDE = 2048;

    private static final String PNG = "png";
    private static final int MAX_ZOOM_SIDE = 9999;
    private static final int MAX_ZOOM_PIXELS = 25_000_000;
    private static final int MAX_TRANSPARENT_ZOOM_PIXELS = 9_000_000;
    private static final double LEAST_ZOOM = 1.2;
    private static final float JPEG_QUALITY = 0.85f;

    static Renditions of(ScaledImage scaled) throws IOException {
        BufferedImage largest = scaled.image();
        Dimensions size = new Dimensions(largest.getWidth(), largest.getHeight());
        boolean transparent = largest.getColorModel().hasAlpha();
        String extension = transparent ? PNG : "jpg";
        Map<Integer, byte[]> byWidth = new HashMap<>();
        // Each size is made from the one before, which has far fewer pixels to filter than the largest.
        BufferedImage image = largest;
        for (int width : PictureNames.widths(size.width())) {
            image = width == size.width() ? image : Resampler.scale(image, size.withWidth(width), Orientation.UPRIGHT);
            byWidth.put(width, encode(image, extension));
        }
        int zoom = scaled.full()
                .within(MAX_ZOOM_SIDE, transparent ? MAX_TRANSPARENT_ZOOM_PIXELS : MAX_ZOOM_PIXELS)
                .width();
        return new Renditions(
                size.width(), size.height(), extension, zoom > LEAST_ZOOM * size.width() ? zoom : 0, byWidth);
    }

    static byte[] encode(BufferedImage image, String extension) throws IOException {
        boolean png = extension.equals(PNG);
        ImageWriter writer =
                ImageIO.getImageWritersByFormatName(png ? PNG : "jpeg").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        if (!png) {
            options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            options.setCompressionQuality(JPEG_QUALITY);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(png ? image : Colours.opaque(image), null, null), options);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
