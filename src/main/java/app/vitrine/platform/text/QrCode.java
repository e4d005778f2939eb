package app.vitrine.platform.text;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;

/** A QR code as an SVG path in a square of {@code size}, its quiet margin included. */
public record QrCode(int size, String path) {
    private static final int MARGIN = 4;

    public static QrCode of(String text) {
        try {
            ByteMatrix modules = Encoder.encode(text, ErrorCorrectionLevel.M).getMatrix();
            StringBuilder path = new StringBuilder();
            for (int y = 0; y < modules.getHeight(); y++) {
                // Each run of dark modules is one rectangle.
                int run = 0;
                for (int x = 0; x <= modules.getWidth(); x++) {
                    if (x < modules.getWidth() && modules.get(x, y) == 1) {
                        run++;
                    } else if (run > 0) {
                        path.append("M" + (x + MARGIN) + " " + (y + MARGIN) + "v1h-" + run + "v-1z");
                        run = 0;
                    }
                }
            }
            return new QrCode(modules.getWidth() + 2 * MARGIN, path.toString());
        } catch (WriterException e) {
            throw new IllegalArgumentException("Too long for a QR code", e);
        }
    }
}
