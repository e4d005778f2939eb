package app.vitrine.catalogue.paper;

import com.google.zxing.ReaderException;
import com.google.zxing.qrcode.decoder.Decoder;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;

/**
 * The QR code at the right of a label's picture. It is found by the white around it, because ZXing's detector takes
 * data for a corner mark in about three of a thousand flawless codes.
 */
record PrintedCode(BufferedImage label, Rectangle bounds) {
    /** {@code gap} is in pixels: wider than a module, and narrower than the quiet margin. */
    static PrintedCode in(BufferedImage label, int gap) {
        Rectangle bounds = new Rectangle(-1, -1);
        for (int x = label.getWidth() - 1; x >= 0 && (bounds.isEmpty() || x >= bounds.x - gap); x--) {
            int column = x;
            IntStream.range(0, label.getHeight())
                    .filter(y -> isDark(label, column, y))
                    .forEach(y -> bounds.add(new Rectangle(column, y, 1, 1)));
        }
        return new PrintedCode(label, bounds);
    }

    /** A side has 21, 25, 29 or more modules, and only the right number passes the checksum. */
    String text() throws ReaderException {
        for (int modules = 21; ; modules += 4) {
            try {
                return text(modules);
            } catch (ReaderException wrongSize) {
                if (modules > bounds.width / 2) {
                    throw wrongSize;
                }
            }
        }
    }

    private String text(int modules) throws ReaderException {
        boolean[][] dark = new boolean[modules][modules];
        for (int y = 0; y < modules; y++) {
            for (int x = 0; x < modules; x++) {
                dark[y][x] = isDark(
                        label,
                        bounds.x + (int) ((x + 0.5) * bounds.width / modules),
                        bounds.y + (int) ((y + 0.5) * bounds.height / modules));
            }
        }
        return new Decoder().decode(dark).getText();
    }

    private static boolean isDark(BufferedImage image, int x, int y) {
        return (image.getRGB(x, y) & 0xff) < 128;
    }
}
