package app.vitrine.media.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.platform.web.form.Upload;
import app.vitrine.support.Pictures;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.io.FilenameUtils;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalingTest {
    @TempDir
    private Path folder;

    private static Upload upload(Path file) {
        return Upload.of(file.getFileName().toString(), file);
    }

    private static BufferedImage largest(Path file, int turns) throws IOException {
        Renditions renditions = PictureDecoder.decode(upload(file), turns).renditions();
        return Pictures.read(renditions.byWidth().get(renditions.width()));
    }

    private Path write(String name, BufferedImage image) throws IOException {
        ImageIO.write(
                image, FilenameUtils.getExtension(name), folder.resolve(name).toFile());
        return folder.resolve(name);
    }

    private static Path shared(String name) {
        return Path.of(System.getProperty("shared.data"), "cases", name);
    }

    @ParameterizedTest
    @CsvSource({"2, true", "2, false", "3, true"})
    void fineLinesAt24MegapixelsBecomeAnEvenGreyInEverySize(int period, boolean upright) throws IOException {
        BufferedImage lines = new BufferedImage(6000, 4000, BufferedImage.TYPE_BYTE_GRAY);
        byte[] pixels = ((DataBufferByte) lines.getRaster().getDataBuffer()).getData();
        for (int at = 0; at < pixels.length; at++) {
            pixels[at] = (byte) ((upright ? at % 6000 : at / 6000) % period == 0 ? 255 : 0);
        }

        for (byte[] rendition : PictureDecoder.decode(upload(write("lines.png", lines)), 0)
                .renditions()
                .byWidth()
                .values()) {
            BufferedImage image = Pictures.read(rendition);
            IntSummaryStatistics levels = IntStream.range(10, image.getHeight() - 10)
                    .map(at -> image.getRGB(at, at) & 0xFF)
                    .summaryStatistics();
            assertThat(levels.getMax() - levels.getMin()).isLessThanOrEqualTo(4);
            assertThat(levels.getAverage()).isCloseTo(255.0 / period, Offset.offset(2.0));
        }
    }

    @Property(tries = 200, seed = "16")
    void anEvenColourStaysExactlyThatAtAnySize(
            @ForAll @IntRange(min = 1, max = 90) int width,
            @ForAll @IntRange(min = 1, max = 90) int height,
            @ForAll @IntRange(min = 1, max = 90) int wanted,
            @ForAll @IntRange(min = 1, max = 8) int flag) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, width * height).forEach(at -> image.setRGB(at % width, at / width, 0x336699));

        BufferedImage scaled = Resampler.scale(image, new Dimensions(wanted, 7), Orientation.ofFlag(flag));

        assertThat(scaled.getRGB(0, 0, wanted, 7, null, 0, wanted)).containsOnly(0xFF336699);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.png", "a.tiff"})
    void aPictureOfSeveralStripsIsWhole(String name) throws IOException {
        Pictures.assertUpright(largest(Pictures.quarters(folder.resolve(name), 6400, 4800), 0));
    }

    @Test
    void aPanoramaIsTakenAndCanBeZoomedInto() throws IOException {
        Upload panorama = upload(Pictures.quarters(folder.resolve("wide.jpg"), 40_000, 400));
        Renditions renditions = PictureDecoder.decode(panorama, 0).renditions();

        assertThat(List.of(renditions.width(), renditions.height(), renditions.zoomWidth()))
                .containsExactly(2048, 20, 9999);
        assertThat(Pictures.read(PictureDecoder.render(panorama, 0, 9999, "jpg"))
                        .getHeight())
                .isEqualTo(100);
    }

    @Test
    void aQuarterTurnIsClockwiseFromUpright() throws IOException {
        BufferedImage turned = largest(Pictures.fixture("sideways.jpg"), 1);

        assertThat(Pictures.distance(turned.getRGB(turned.getWidth() * 3 / 4, turned.getHeight() / 4), 0xFF0000))
                .isLessThan(40);
        assertThat(Pictures.distance(turned.getRGB(turned.getWidth() / 4, turned.getHeight() / 4), 0x0000FF))
                .isLessThan(40);
    }

    @ParameterizedTest
    @CsvSource({
        "a.png, 8, false",
        "a.png, 16, false",
        "a.png, 8, true",
        "a.png, 16, true",
        "a.tiff, 16, false",
        "a.jpg, 8, false"
    })
    void greyIsNotBrightened(String name, int bits, boolean alpha) throws IOException {
        BufferedImage grey = (alpha
                        ? ImageTypeSpecifier.createGrayscale(
                                bits, bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT, false, false)
                        : ImageTypeSpecifier.createGrayscale(
                                bits, bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT, false))
                .createBufferedImage(8, 8);
        int scale = bits == 8 ? 1 : 257;
        IntStream.range(0, 64)
                .forEach(at -> grey.getRaster().setPixel(at % 8, at / 8, new int[] {64 * scale, 128 * scale}));

        assertThat(largest(write(name, grey), 0).getRGB(4, 4)).isEqualTo(alpha ? 0x80404040 : 0xFF404040);
    }

    @Test
    void aJpegsProfileIsApplied() throws IOException {
        BufferedImage linear = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 64).forEach(at -> linear.setRGB(at % 8, at / 8, 0x404040));
        byte[] jpeg = Files.readAllBytes(write("a.jpg", linear));
        byte[] header = "ICC_PROFILE\0\1\1".getBytes(UTF_8);
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        int afterJfif = 20;
        byte[] tagged = ByteBuffer.allocate(jpeg.length + 4 + header.length + profile.length)
                .put(jpeg, 0, afterJfif)
                .putShort((short) 0xFFE2)
                .putShort((short) (2 + header.length + profile.length))
                .put(header)
                .put(profile)
                .put(jpeg, afterJfif, jpeg.length - afterJfif)
                .array();

        int pixel = largest(Files.write(folder.resolve("b.jpg"), tagged), 0).getRGB(4, 4);

        assertThat(Pictures.distance(pixel, 0x898989)).isLessThan(4);
    }

    @Test
    void aJpegWithSeveralScansIsReadWhenItsHeadersDoNotSaySo() throws IOException {
        Path file = folder.resolve("progressive.jpg");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        BufferedImage quarters = ImageIO.read(
                Pictures.quarters(folder.resolve("a.jpg"), 400, 300).toFile());
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(quarters, null, null), options);
        }

        Pictures.assertUpright(new StripReader(Upload.of("a.jpg", file), FileFormat.JPEG, ImageHeaders.NONE)
                .read(0, full -> full)
                .image());
    }

    @Test
    void aPngsProfileIsApplied() throws IOException {
        BufferedImage linear = new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(0, 64).forEach(at -> linear.setRGB(at % 8, at / 8, 0x80404040));
        byte[] png = Files.readAllBytes(write("a.png", linear));
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        chunk.write("iCCPlinear\0\0".getBytes(UTF_8));
        try (OutputStream profile = new DeflaterOutputStream(chunk)) {
            profile.write(ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());
        }
        CRC32 check = new CRC32();
        check.update(chunk.toByteArray());
        byte[] tagged = ByteBuffer.allocate(png.length + chunk.size() + 8)
                .put(png, 0, 33)
                .putInt(chunk.size() - 4)
                .put(chunk.toByteArray())
                .putInt((int) check.getValue())
                .put(png, 33, png.length - 33)
                .array();

        int pixel = largest(Files.write(folder.resolve("b.png"), tagged), 0).getRGB(4, 4);

        // A quarter of the light is 137 in sRGB.
        assertThat(Pictures.distance(pixel, 0x898989)).isLessThan(4);
        assertThat(pixel >>> 24).isEqualTo(0x80);
    }

    @Test
    void invisiblePixelsDoNotTintTheirNeighbours() {
        BufferedImage image = new BufferedImage(40, 4, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(0, 160).forEach(at -> image.setRGB(at % 40, at / 40, at % 2 == 0 ? 0xFFFF0000 : 0x0000FF00));

        assertThat(Resampler.scale(image, new Dimensions(10, 1), Orientation.UPRIGHT)
                                .getRGB(5, 0)
                        & 0xFFFFFF)
                .isEqualTo(0xFF0000);
    }

    @ParameterizedTest
    @CsvSource({"64mp-phone.jpg, 2048"})
    @Tag("shared-data")
    void aPhonesPhotoIsTaken(String name, int side) throws IOException {
        BufferedImage image = largest(shared(name), 0);

        assertThat(Math.max(image.getWidth(), image.getHeight())).isEqualTo(side);
    }
}
