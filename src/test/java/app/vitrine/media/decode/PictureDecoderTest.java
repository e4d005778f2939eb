package app.vitrine.media.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.support.Pictures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureDecoderTest {
    @TempDir
    private Path folder;

    private static Renditions decode(Path file) {
        return PictureDecoder.decode(Upload.of(file.getFileName().toString(), file), 0)
                .renditions();
    }

    private static BufferedImage largest(Renditions renditions) throws IOException {
        return Pictures.read(renditions.byWidth().get(renditions.width()));
    }

    private String refusal(String name, byte[] content) throws IOException {
        Path file = Files.write(folder.resolve(name), content);
        return catchThrowableOfType(InvalidException.class, () -> decode(file))
                .reason()
                .text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.png", "a.gif", "a.tiff"})
    void aLargePictureIsStoredInSeveralWidths(String name) throws IOException {
        Renditions renditions = decode(Pictures.quarters(folder.resolve(name), 4500, 3000));

        assertThat(renditions.byWidth()).containsOnlyKeys(2048, 1400, 800, 400);
        for (Map.Entry<Integer, byte[]> rendition : renditions.byWidth().entrySet()) {
            BufferedImage image = Pictures.read(rendition.getValue());
            assertThat(image.getWidth()).isEqualTo(rendition.getKey());
            Pictures.assertUpright(image);
        }
    }

    @Test
    void aSmallPictureIsNotEnlargedAndASliverDoesNotVanish() throws IOException {
        assertThat(decode(Pictures.quarters(folder.resolve("a.png"), 300, 200)).byWidth())
                .containsOnlyKeys(300);
        assertThat(decode(Pictures.quarters(folder.resolve("b.png"), 9000, 1)).height())
                .isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"quarters.webp", "quarters-cmyk.jpg", "sideways.jpg", "sideways.png", "sideways.webp"})
    void itComesOutUprightInItsColours(String name) throws IOException {
        Pictures.assertUpright(largest(decode(Pictures.fixture(name))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sideways.jpg", "sideways.png", "sideways.webp"})
    void noMetadataSurvives(String name) throws IOException {
        assertThat(Files.readString(Pictures.fixture(name), StandardCharsets.ISO_8859_1))
                .contains("SecretPlace");

        assertThat(decode(Pictures.fixture(name)).byWidth().values())
                .allSatisfy(bytes -> assertThat(new String(bytes, StandardCharsets.ISO_8859_1))
                        .doesNotContain("SecretPlace", "Exif"));
    }

    @Test
    void transparencyIsKept() throws IOException {
        Path file = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(10, 10, BufferedImage.TYPE_INT_ARGB), "png", file.toFile());

        assertThat(decode(file).extension()).isEqualTo("png");
        assertThat(largest(decode(file)).getRGB(5, 5) >>> 24).isZero();
    }

    @Test
    void theContentDecidesAndNotTheName() throws IOException {
        Pictures.assertUpright(largest(
                decode(Files.copy(Pictures.fixture("quarters.webp"), folder.resolve("saved-from-the-web.jpg")))));
    }

    @Test
    void anythingElseIsRefusedWithItsCause() throws IOException {
        assertThat(refusal("scan.pdf", "%PDF-1.7 and so on and so forth".getBytes(UTF_8)))
                .contains("scan.pdf", "damaged");
        assertThat(refusal("clip.mp4", "\0\0\0\30ftypmp42\0\0\0\0mp42isom\0\0\0\0".getBytes(UTF_8)))
                .contains("MP4 format");
        assertThat(refusal("DSC_1.NEF", Files.readAllBytes(Pictures.quarters(folder.resolve("a.tiff"), 16, 12))))
                .contains("RAW format");
        assertThat(refusal("logo.svg", "<svg onload='alert(1)' width='1' height='1'/>".getBytes(UTF_8)))
                .contains("SVG", "PNG");
        assertThat(refusal("tiny.jpg", new byte[] {1})).contains("not a picture");
        assertThat(refusal("empty.jpg", new byte[0])).contains("empty file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.png", "a.gif", "a.tiff"})
    void halfAFileIsRefused(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Pictures.quarters(folder.resolve(name), 1200, 800));

        assertThat(refusal(name, Arrays.copyOf(whole, whole.length / 2))).contains("damaged");
    }

    @ParameterizedTest
    @CsvSource({"18000, 12000", "50000000, 1"})
    void tooManyPixelsAreRefusedFromTheHeader(int width, int height) throws IOException {
        ByteBuffer png = ByteBuffer.wrap(Files.readAllBytes(Pictures.quarters(folder.resolve("a.png"), 4, 4)));
        png.putInt(16, width).putInt(20, height);
        CRC32 check = new CRC32();
        check.update(png.array(), 12, 17);
        png.putInt(29, (int) check.getValue());

        assertThat(refusal("bomb.png", png.array())).contains("200 megapixels");
    }

    @Test
    void aLosslessWebpHasALowerLimit() throws IOException {
        ByteBuffer webp = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        webp.put("RIFF".getBytes(UTF_8))
                .putInt(56)
                .put("WEBPVP8L".getBytes(UTF_8))
                .putInt(44);
        webp.put((byte) 0x2F).putInt(5999 | 4999 << 14);

        assertThat(refusal("art.webp", webp.array())).contains("can have 25 megapixels");
    }

    @Test
    void aProgressiveJpegHasALowerLimit() throws IOException {
        byte[] jpeg = Files.readAllBytes(Pictures.quarters(folder.resolve("a.jpg"), 8, 8));
        int frame = new String(jpeg, StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c0");
        ByteBuffer.wrap(jpeg)
                .put(frame + 1, (byte) 0xC2)
                .putShort(frame + 5, (short) 9000)
                .putShort(frame + 7, (short) 9000);

        assertThat(refusal("wide.jpg", jpeg)).contains("progressive", "64 megapixels");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    @Tag("shared-data")
    void allEightOrientationsShowTheSameLandscape(int flag) throws IOException {
        Path pictures = Path.of(System.getProperty("shared.data"), "pictures");
        BufferedImage upright = ImageIO.read(pictures.resolve("Landscape_1.jpg").toFile());

        BufferedImage shown = largest(decode(pictures.resolve("Landscape_" + flag + ".jpg")));

        assertThat(List.of(shown.getWidth(), shown.getHeight())).containsExactly(1800, 1200);
        assertThat(difference(shown, upright, false)).isLessThan(difference(shown, upright, true) / 5);
    }

    /** On average over a grid of pixels. Against the mirror image, it shows what a wrong turn would give. */
    private static double difference(BufferedImage one, BufferedImage other, boolean mirrored) {
        return IntStream.range(0, 180 * 120)
                .map(point -> {
                    int x = point % 180 * 10;
                    int y = point / 180 * 10;
                    return Pictures.distance(one.getRGB(x, y), other.getRGB(mirrored ? 1799 - x : x, y));
                })
                .average()
                .orElseThrow();
    }
}
