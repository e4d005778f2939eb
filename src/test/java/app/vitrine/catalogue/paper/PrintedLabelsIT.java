package app.vitrine.catalogue.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Chromium;
import app.vitrine.support.CollectionTest;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;

/** Prints to PDF in Chromium, and measures and decodes what comes out. */
@org.junit.jupiter.api.Tag("browser")
class PrintedLabelsIT extends CollectionTest {
    private static final int DOTS_PER_INCH = 200;
    private static final double DOTS_PER_MM = DOTS_PER_INCH / 25.4;

    /**
     * From the makers' templates: the paper's width, the first label's corner, the steps to the next, and the columns
     * and rows.
     */
    private static final String MEASURES = """
            a4-21        210   7.21  15.15 66.04  38.1 3 7
            a4-14        210   4.65  15.15 101.6  38.1 2 7
            a4-24        210   0     0.5   70     37   3 8
            a4-cards     210   15    28.5  180    120  1 2
            letter-30    215.9 4.76  12.7  69.85  25.4 3 10
            letter-10    215.9 3.97  12.7  106.36 50.8 2 5
            letter-cards 215.9 19.05 12.7  177.8  127  1 2""";

    @Test
    void everyCodeLiesInItsLabelAndOpensItsItem() throws Exception {
        ApiClient.of(admin)
                .upload(
                        "/imports?collection=" + list.replace("/catalogue/", ""),
                        IntStream.rangeClosed(1, 31)
                                .mapToObj(at -> "No. " + at + " with a very long name".repeat(at % 7))
                                .collect(Collectors.joining("\n", "Model\n", ""))
                                .getBytes(UTF_8));
        long first = sql.number("select max(id) from item") - 30;
        try (Chromium browser = new Chromium(Chromium.Use.MOUSE)) {
            logIn(browser);
            for (String line : MEASURES.lines().toList()) {
                double[] sheet = Stream.of(line.split(" +"))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                browser.open(address() + table + "/labels?_start=2&_sheet=" + line.split(" ")[0]);
                try (PDDocument pdf = Loader.loadPDF(browser.print())) {
                    check(pdf, sheet, first);
                }
            }
        }
    }

    @Test
    void noSheetCutsOffALineHoweverManyFieldsAreChosen() {
        List<String> names =
                IntStream.rangeClosed(1, 14).mapToObj(at -> "f" + at).toList();
        names.forEach(name -> addField(name, "Text"));
        // The rows have from none to all of the fields.
        ApiClient.of(admin)
                .upload(
                        "/imports?collection=" + list.replace("/catalogue/", ""),
                        IntStream.rangeClosed(0, names.size())
                                .mapToObj(filled ->
                                        filled + " with a long name".repeat(10) + "," + "Much to say. ".repeat(40)
                                                + ",Ågy".repeat(filled) + ",".repeat(names.size() - filled))
                                .collect(Collectors.joining(
                                        "\n", "Model,Description," + String.join(",", names) + "\n", ""))
                                .getBytes(UTF_8));
        try (Chromium browser = new Chromium(Chromium.Use.MOUSE)) {
            logIn(browser);
            for (LabelSheet sheet : LabelSheet.values()) {
                browser.open(address() + table + "/labels?_sheet=" + sheet.parameter() + "&_field="
                        + String.join("&_field=", names));

                assertThat(browser.evaluate("[...document.querySelectorAll('.sticker > div')]"
                                + ".map(text => text.scrollHeight - text.clientHeight)"))
                        .as(sheet.label())
                        .isEqualTo(Collections.nCopies(names.size() + 1, 0L));
                assertThat(browser.texts(".caution"))
                        .last()
                        .asString()
                        .contains("room for " + sheet.maxValues() + " values");
            }
        }
    }

    private void logIn(Chromium browser) {
        browser.open(address() + "/login")
                .fill("Username", newUser(Role.EDITOR))
                .fill("Password", PASSWORD)
                .press("Log in");
    }

    private void check(PDDocument pdf, double[] sheet, long firstId) throws Exception {
        int columns = (int) sheet[5];
        int capacity = columns * (int) sheet[6];
        assertThat(pdf.getNumberOfPages()).isEqualTo((32 + capacity - 1) / capacity);
        assertThat(pdf.getPage(0).getMediaBox().getWidth() * 25.4 / 72).isCloseTo(sheet[0], within(0.3));
        List<BufferedImage> pages = List.of(
                new PDFRenderer(pdf).renderImageWithDPI(0, DOTS_PER_INCH),
                new PDFRenderer(pdf).renderImageWithDPI(1, DOTS_PER_INCH));
        List<double[]> offsets = new ArrayList<>();
        for (int position = 1; position <= capacity; position++) {
            double left = sheet[1] + position % columns * sheet[3];
            double top = sheet[2] + position % capacity / columns * sheet[4];
            PrintedCode code = codeIn(
                    pages.get(position / capacity),
                    left,
                    top,
                    Math.min(sheet[3], sheet[0] - left - 0.5),
                    sheet[4] - 0.5);
            assertThat(code.text()).endsWith(list + "/" + (firstId + position - 1));
            offsets.add(new double[] {code.bounds().x / DOTS_PER_MM, code.bounds().y / DOTS_PER_MM});
        }
        // A wrong step would let the codes drift within their labels.
        assertThat(offsets).allSatisfy(offset -> assertThat(offset).containsExactly(offsets.get(0), within(0.5)));
    }

    private static PrintedCode codeIn(BufferedImage page, double... millimetres) {
        int[] box = DoubleStream.of(millimetres)
                .mapToInt(length -> (int) Math.round(length * DOTS_PER_MM))
                .toArray();
        return PrintedCode.in(page.getSubimage(box[0], box[1], box[2], box[3]), (int) (1.5 * DOTS_PER_MM));
    }
}
