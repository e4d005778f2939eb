package app.vitrine.transfer.items;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.transfer.ZipArchive;
import app.vitrine.transfer.items.plan.Destination;
import app.vitrine.transfer.sheet.SampleWorkbooks;
import app.vitrine.transfer.sheet.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages good files at random. Each must still give a result or a refusal: any other exception would be a 500. */
class MutatedFilesTest {
    private static final int TRIES = Integer.getInteger("mutations", 150);
    private static final List<String> SCRAPS = List.of(
            "",
            "-1",
            "0",
            "99999999999",
            "2147483647",
            "1e400",
            "NaN",
            "XFD1048576",
            "A0:ZZZZ9",
            "<",
            "'",
            "../",
            "\0",
            "<row>",
            "s");

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods", "html", "xml"})
    void aWorkbookWithDamagedBytes(String format) throws IOException {
        byte[] good = SampleWorkbooks.all().get(format);
        Random random = new Random(73);

        assertThat(outcomes(() -> importRows(damage(good, random)))).contains(true, false);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkbookWithOddValuesInItsParts(boolean openDocument) {
        Random random = new Random(74);

        assertThat(outcomes(() -> {
                    Map<String, String> parts =
                            new TreeMap<>(openDocument ? SampleWorkbooks.odsParts() : SampleWorkbooks.xlsxParts());
                    String part = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
                    parts.put(
                            part,
                            Pattern.compile("(?<==')[^']*(?=')|(?<=>)[^<]+")
                                    .matcher(parts.get(part))
                                    .replaceAll(value -> Matcher.quoteReplacement(
                                            random.nextInt(12) == 0
                                                    ? SCRAPS.get(random.nextInt(SCRAPS.size()))
                                                    : value.group())));
                    importRows(Workbooks.zip(parts));
                }))
                .contains(true, false);
    }

    @Test
    void anArchiveWithDamagedBytes(@TempDir Path folder) throws IOException {
        byte[] good = Workbooks.zip(new TreeMap<>(Map.of("list.csv", "Name\nJug\n", "photos/é.jpg", "x".repeat(500))));
        Random random = new Random(75);

        assertThat(outcomes(() -> {
                    try (ZipArchive archive = new ZipArchive(
                            Upload.receive(folder, "a.zip", new ByteArrayInputStream(damage(good, random)), 1))) {
                        archive.names().forEach(name -> archive.extract(name, 1).discard());
                    }
                }))
                .contains(true, false);
    }

    /** For each try, whether it gave a result. */
    private static List<Boolean> outcomes(ThrowableAssert.ThrowingCallable attempt) {
        return IntStream.range(0, TRIES)
                .mapToObj(number -> {
                    Throwable thrown = catchThrowable(attempt);
                    if (thrown != null) {
                        assertThat(thrown).as("try %d", number).isInstanceOf(InvalidException.class);
                    }
                    return thrown == null;
                })
                .toList();
    }

    private static void importRows(byte[] file) {
        Trial.of(file, Destination.named("things"), List.of());
    }

    private static byte[] damage(byte[] good, Random random) {
        byte[] bytes = Arrays.copyOf(good, random.nextInt(10) == 0 ? 1 + random.nextInt(good.length) : good.length);
        for (int count = random.nextInt(4); count >= 0; count--) {
            bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? random.nextInt() : -1);
        }
        return bytes;
    }
}
