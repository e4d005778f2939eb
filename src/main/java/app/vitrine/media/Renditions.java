package app.vitrine.media;

import app.vitrine.platform.config.PictureNames;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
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
 */
record Renditions(int width, int height, String extension, Map<Integer, byte[]> byWidth) {
    static final int MAX_SIDE = 2048;

    private static final float JPEG_QUALITY = 0.85f;
    private static final int OPAQUE = 0xFF;

    static Renditions of(BufferedImage decoded, Orientation orientation) throws IOException {
        double scale = Math.min(1, (double) MAX_SIDE / Math.max(decoded.getWidth(), decoded.getHeight()));
        int width = scaled(orientation.swapsSides() ? decoded.getHeight() : decoded.getWidth(), scale);
        int height = scaled(orientation.swapsSides() ? decoded.getWidth() : decoded.getHeight(), scale);
        boolean transparent = isTransparent(decoded);
        BufferedImage image = draw(decoded, orientation, width, height, transparent);

        Map<Integer, byte[]> byWidth = new HashMap<>();
        for (int each : PictureNames.widths(width)) {
            if (each != width) {
                image = draw(image, Orientation.UPRIGHT, each, scaled(height, (double) each / width), transparent);
            }
            byWidth.put(each, encode(image, transparent));
        }
        return new Renditions(width, height, transparent ? "png" : "jpg", byWidth);
    }

    private static int scaled(int side, double scale) {
        return Math.max(1, (int) Math.round(side * scale));
    }

    private static boolean isTransparent(BufferedImage image) {
        return image.getColorModel().hasAlpha()
                && IntStream.range(0, image.getHeight())
                        .anyMatch(y -> Arrays.stream(image.getRGB(0, y, image.getWidth(), 1, null, 0, image.getWidth()))
                                .anyMatch(pixel -> pixel >>> 24 != OPAQUE));
    }

    private static BufferedImage draw(
            BufferedImage source, Orientation orientation, int width, int height, boolean transparent) {
        AffineTransform transform = AffineTransform.getScaleInstance(width, height);
        transform.concatenate(orientation.onUnitSquare());
        transform.scale(1.0 / source.getWidth(), 1.0 / source.getHeight());
        BufferedImage target = new BufferedImage(
                width, height, transparent ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = target.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(source, transform, null);
        graphics.dispose();
        return target;
    }

    private static byte[] encode(BufferedImage image, boolean transparent) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(transparent ? "png" : "jpeg")
                .next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        if (!transparent) {
            options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            options.setCompressionQuality(JPEG_QUALITY);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), options);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
