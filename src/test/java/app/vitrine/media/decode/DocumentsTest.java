package app.vitrine.media.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.support.Documents;
import app.vitrine.support.Pictures;
import app.vitrine.support.Slow;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
    private static final byte[] HEIC = "\0\0\0\30ftypheic\0\0\0\0mif1heic\0\0\0\0\0\0\0\0".getBytes(UTF_8);

    @TempDir
    private Path folder;

    private Upload upload(String name, byte[] content) throws IOException {
        return Upload.of(name, Files.write(folder.resolve(name), content));
    }

    private String conversionFailure(byte[] content, Duration limit) throws IOException {
        Upload photo = upload("IMG_1.HEIC", content);
        return catchThrowableOfType(
                        InvalidException.class,
                        () -> new HeifConverter(folder.toString(), limit).read(photo, FileFormat.HEIC, 0, size -> size))
                .reason()
                .text();
    }

    private void installConverter(String script) throws IOException {
        assertThat(Files.writeString(folder.resolve("heif-convert"), "#!/bin/sh\n" + script)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    @Test
    void aPdfGivesItsFirstPageAndAllItsText() throws IOException {
        PictureDecoder.Decoded pdf = PictureDecoder.decode(
                Upload.of("a.pdf", Documents.pdf(folder.resolve("a.pdf"), "Minutes", "of 1911")), 0);

        assertThat(pdf.text()).isEqualTo("Minutes of 1911");
        assertThat(List.of(pdf.renditions().width(), pdf.renditions().height()))
                .satisfiesExactly(
                        width -> assertThat(width).isBetween(2047, 2048),
                        height -> assertThat(height).isBetween(1023, 1024));
    }

    @Test
    void aPdfsTextIsCutAtItsLimit() throws IOException {
        String[] pages = Collections.nCopies(30, "word ".repeat(2000)).toArray(String[]::new);

        assertThat(PictureDecoder.decode(Upload.of("a.pdf", Documents.pdf(folder.resolve("a.pdf"), pages)), 0)
                        .text())
                .hasSizeBetween(PdfFile.MAX_TEXT_LENGTH - 10, PdfFile.MAX_TEXT_LENGTH + 1);
    }

    @Test
    void aLockedPdfSaysSo() throws IOException {
        Path locked = folder.resolve("locked.pdf");
        try (PDDocument document =
                Loader.loadPDF(Documents.pdf(folder.resolve("a.pdf"), "Secret").toFile())) {
            document.protect(new StandardProtectionPolicy("owner", "reader", new AccessPermission()));
            document.save(locked.toFile());
        }

        assertThatThrownBy(() -> PictureDecoder.decode(Upload.of("locked.pdf", locked), 0))
                .hasMessage("picture.locked");
    }

    @Test
    void recordingsAreKnownByTheirContent() throws IOException {
        assertThat(FileFormat.detect(upload("talk.dat", Documents.mp3("Talk")))).isEqualTo(FileFormat.MP3);
        assertThat(FileFormat.detect(upload("memo", "\0\0\0\30ftypM4A \0\0\0\0M4A isom".getBytes(UTF_8))))
                .isEqualTo(FileFormat.M4A);
        assertThatThrownBy(() -> FileFormat.detect(upload("page.mp3", "<html><script>".getBytes(UTF_8))))
                .hasMessage("picture.unknownType");
    }

    @Test
    void withoutAConverterTheRefusalSaysHowToGetOne() throws IOException {
        assertThat(conversionFailure(HEIC, Duration.ofSeconds(5)))
                .contains("IMG_1.HEIC", "heif-convert", "libheif-examples");
    }

    @ParameterizedTest
    @CsvSource({
        "Invalid input: Unspecified: Too many auxiliary image references, libheif 1.18 or later",
        "Invalid input: Unspecified: Metadata not correctly assigned to image, libheif 1.18 or later",
        "Unsupported feature: Unsupported codec, (the package libheif-plugin-libde265",
        "No decoding plugin installed for this compression format, (the package libheif-plugin-libde265",
        "Decoder plugin generated an error: Unspecified, may lack the package libheif-plugin-libde265"
    })
    void aConvertersComplaintIsPassedOnWithItsRemedy(String complaint, String remedy) throws IOException {
        installConverter("echo A warning >&2; echo \"$3: " + complaint + "\" >&2; echo File contains 1 image; exit 1");

        assertThat(conversionFailure(HEIC, Duration.ofSeconds(30)))
                .contains("IMG_1.HEIC", remedy)
                .endsWith("said: in.heic: " + complaint)
                .doesNotContain("damaged");
    }

    @Test
    @Slow
    void theInstalledConverterSaysWhatIsWrongWithAFile() throws IOException {
        Upload cut = upload("cut.heic", Arrays.copyOf(Files.readAllBytes(Pictures.fixture("quarters.heic")), 100));

        assertThat(catchThrowableOfType(InvalidException.class, () -> PictureDecoder.decode(cut, 0))
                        .reason()
                        .text())
                .contains("could not be converted", "Invalid input");
    }

    @Test
    void aConverterThatHangsIsStoppedAndLeavesNothing() throws IOException {
        installConverter("exec /bin/sleep 600");

        assertThat(conversionFailure(HEIC, Duration.ofMillis(200))).contains("could not be read within");
        assertThat(folder.toFile().list()).containsOnly("heif-convert", "IMG_1.HEIC");
    }

    @Test
    void aHugeHeicNeverReachesTheConverter() throws IOException {
        installConverter("exit 1");
        byte[] huge = ByteBuffer.allocate(60)
                .put(HEIC)
                .putInt(20)
                .put("ispe".getBytes(UTF_8))
                .putInt(0)
                .putInt(30_000)
                .putInt(30_000)
                .array();

        assertThat(conversionFailure(huge, Duration.ofSeconds(5))).contains("200 megapixels");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quarters.heic", "quarters.avif"})
    @Slow
    void theInstalledConverterGivesAnUprightPicture(String name) throws IOException {
        Renditions renditions = PictureDecoder.decode(upload(name, Files.readAllBytes(Pictures.fixture(name))), 0)
                .renditions();

        Pictures.assertUpright(Pictures.read(renditions.byWidth().get(renditions.width())));
    }
}
