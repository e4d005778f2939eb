package app.vitrine.media.decode;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.List;

/**
 * Scales a picture with a Lanczos filter and turns it upright, one source row at a time. It holds only the result and
 * the few rows that are being summed up; library resamplers need the whole source in memory.
 */
final class Resampler {
    private static final int FULL = 255;

    private final Dimensions target;
    private final Orientation orientation;
    private final LanczosWeights across;
    private final LanczosWeights down;
    private final BufferedImage result;
    private final int[] pixels;

    /** The sums for the target rows from {@link #finished} on, at the source's width. */
    private final List<float[]> open = new ArrayList<>();

    private int received;
    private int finished;
    private boolean transparent;

    /** {@code upright} is the size of the result. */
    Resampler(Dimensions source, Dimensions upright, Orientation orientation) {
        this.orientation = orientation;
        target = orientation.apply(upright);
        across = new LanczosWeights(source.width(), target.width());
        down = new LanczosWeights(source.height(), target.height());
        result = new BufferedImage(upright.width(), upright.height(), BufferedImage.TYPE_INT_ARGB);
        pixels = ((DataBufferInt) result.getRaster().getDataBuffer()).getData();
    }

    static BufferedImage scale(BufferedImage image, Dimensions upright, Orientation orientation) {
        Resampler resampler = new Resampler(new Dimensions(image.getWidth(), image.getHeight()), upright, orientation);
        resampler.add(image);
        return resampler.result();
    }

    /** Takes the next rows of the source. */
    void add(BufferedImage strip) {
        PixelRows rows = new PixelRows(strip);
        for (int y = 0; y < strip.getHeight(); y++) {
            add(rows.read(y), rows.channels());
        }
    }

    /** It has an alpha channel only if some of it is transparent. */
    BufferedImage result() {
        return transparent ? result : Colours.opaque(result);
    }

    /** Takes the next row, as {@link PixelRows} reads it. */
    void add(float[] row, int channels) {
        while (finished + open.size() < target.height() && down.first[finished + open.size()] <= received) {
            open.add(new float[row.length]);
        }
        for (int at = 0; at < open.size(); at++) {
            float weight = down.weights[finished + at][received - down.first[finished + at]];
            float[] sums = open.get(at);
            for (int sample = 0; sample < row.length; sample++) {
                sums[sample] += weight * row[sample];
            }
        }
        received++;
        while (!open.isEmpty() && down.first[finished] + down.weights[finished].length == received) {
            finish(open.remove(0), channels);
            finished++;
        }
    }

    private void finish(float[] row, int channels) {
        for (int x = 0; x < target.width(); x++) {
            float red = 0;
            float green = 0;
            float blue = 0;
            float alpha = channels == PixelRows.RGBA ? 0 : FULL;
            int sample = across.first[x] * channels;
            for (float weight : across.weights[x]) {
                red += weight * row[sample];
                green += weight * row[sample + 1];
                blue += weight * row[sample + 2];
                if (channels == PixelRows.RGBA) {
                    alpha += weight * row[sample + 3];
                }
                sample += channels;
            }
            float unweight = alpha > 0 ? FULL / alpha : 0;
            transparent |= level(alpha) < FULL;
            pixels[orientation.index(x, finished, target)] = level(alpha) << 24
                    | level(red * unweight) << 16
                    | level(green * unweight) << 8
                    | level(blue * unweight);
        }
    }

    private static int level(float value) {
        return Math.max(0, Math.min(FULL, (int) (value + 0.5f)));
    }
}
