package app.vitrine.transfer.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import app.vitrine.platform.problem.InvalidException;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest {
    @TempDir
    private Path folder;

    static List<List<String>> rows(Spreadsheet sheet) {
        List<List<String>> rows = new ArrayList<>();
        sheet.read(row -> rows.add(row.cells().stream().map(Cell::text).toList()));
        return rows;
    }

    private Spreadsheet open(byte[] content) throws IOException {
        return Spreadsheet.open(Files.write(folder.resolve("file"), content), ReadOptions.DETECT);
    }

    private List<List<String>> read(String text) throws IOException {
        return rows(open(text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, '', Motobécane",
        "UTF-8, \uFEFF, 本田技研",
        "UTF-16LE, \uFEFF, Łódź",
        "UTF-16BE, \uFEFF, Łódź",
        "UTF-16LE, '', Motobécane",
        "UTF-16BE, '', Motobécane",
        "UTF-32LE, \uFEFF, Łódź",
        "windows-1252, '', Motobécane – € 900 “neuwertig” Größe",
        "windows-1252, '', Škoda Citroën Håkon Søren São João",
        "windows-1250, '', Łódź Świętokrzyski żółć",
        "x-MacRoman, '', Motobécane Zündapp",
        "IBM850, '', Motobécane Zündapp",
        "windows-1251, '', Мотоцикл Урал с коляской в хорошем состоянии",
        "windows-31j, '', ホンダのスーパーカブは世界で最も多く作られたバイクです"
    })
    void everyEncodingGivesTheSameText(String encoding, String mark, String text) throws IOException {
        Spreadsheet sheet = open((mark + "Maker,Model\n" + text + ",X\n").getBytes(Charset.forName(encoding)));

        assertThat(rows(sheet)).containsExactly(List.of("Maker", "Model"), List.of(text, "X"));
        assertThat(sheet.options().encoding()).isEqualTo(encoding);
        assertThat(sheet.warnings()).hasSize(encoding.startsWith("UTF") ? 0 : 1);
    }

    @Test
    void anAccentOnTheLastOfManyLinesStillDecides() throws IOException {
        String text = "Maker,Model\n" + "Honda,CB750\n".repeat(50_000) + "Motobécane,AV88\n";

        assertThat(rows(open(text.getBytes(Encodings.WESTERN)))).last().isEqualTo(List.of("Motobécane", "AV88"));
    }

    @Test
    void aStrayByteInUtf8IsReadAsWesternAndReported() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write("Maker,Model\nZündapp,Łódź\n".getBytes(UTF_8));
        file.write("Motobécane,X\n".getBytes(Encodings.WESTERN));
        Spreadsheet sheet = open(file.toByteArray());

        assertThat(rows(sheet)).contains(List.of("Zündapp", "Łódź"), List.of("Motobécane", "X"));
        assertThat(sheet.warnings().get(0).text()).contains("one byte does not fit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Price\n\"Smith, J.\",\"1,5\"\n", "Name;Price\r\nSmith, J.;1,5\r\n", "Name\tPrice\rSmith, J.\t1,5",
                "sep=;\r\nName;Price\r\nSmith, J.;1,5", "Name|Price\nSmith, J.|1,5\n",
                        "Name, Price\n\n\"Smith, J.\", \"1,5\"\n\n",
                "Name;Price\r\r\nSmith, J.;1,5\r\r\n;\n\u001a"
            })
    void everySeparatorAndLineEndGivesTheSameRows(String text) throws IOException {
        assertThat(read(text)).containsExactly(List.of("Name", "Price"), List.of("Smith, J.", "1,5"));
    }

    @Test
    void quotedCellsOfManyLinesDoNotDecideTheSeparator() throws IOException {
        assertThat(read("Name,Body\nJug,\"" + "one &amp; two;\tthree\n".repeat(40) + "\"\nCup,x\n"))
                .hasSize(3)
                .endsWith(List.of("Cup", "x"));
    }

    @Test
    void aFewDamagedBytesDoNotHideWindows1252() throws IOException {
        String text = "Name,Place\n" + "Moss,38°32'N 122°3'W\n".repeat(20) + "J\u0081rg,a\u009d\nB\u008dr,x\n";

        assertThat(open(text.getBytes(StandardCharsets.ISO_8859_1)).options().encoding())
                .isEqualTo("windows-1252");
    }

    @Test
    void tabSeparatedTextNeedNotQuote() throws IOException {
        assertThat(read("Name\tWheel\n\"Big\" Boy\t19\"\n")).contains(List.of("\"Big\" Boy", "19\""));
    }

    @Test
    void anUnclosedQuoteIsRefusedWithItsRow() {
        assertThat(catchThrowableOfType(InvalidException.class, () -> read("A,B\n1,2\n\"3,4\n5,6\n"))
                        .reason()
                        .text())
                .startsWith("Row 3 has a quotation mark");
        assertThat(catchThrowableOfType(InvalidException.class, () -> read("A,B\n" + ",".repeat(2_000_000)))
                        .reason()
                        .text())
                .startsWith("Row 2 is longer than");
    }

    @Test
    void otherFormatsAreToldHowToBecomeXlsx() throws IOException {
        Map<String, byte[]> files = Map.of(
                "has a password", HexFormat.of().parseHex("d0cf11e0a1b11ae1"),
                "Numbers file", Workbooks.zip(Map.of("Index/Document.iwa", "x")),
                "not a CSV", HexFormat.of().parseHex("89504e470d0a1a0a0000000d49484452000000"),
                "damaged", Arrays.copyOf(Workbooks.of("", false), 200));

        files.forEach((cause, content) -> assertThat(catchThrowableOfType(InvalidException.class, () -> open(content))
                        .reason()
                        .text())
                .contains(cause)
                .containsIgnoringCase("xlsx"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4711|General|4711",
                "42|0000|0042",
                "9780306406157|General|9780306406157",
                "0.30000000000000004|General|0.3",
                "1985.1|0.00|1985.10",
                "1.234|0.0|1.234",
                "43549|dd.mm.yyyy|2019-03-25",
                "43549.5|d/m/yy h:mm|2019-03-25 12:00",
                "1|yyyy-mm-dd|1900-01-01",
                "0.125|0.0%|12.5%",
                "900|[$€-407] #,##0.00|900 €",
                "12.5|0.0 &quot;kg&quot;|12.5 kg",
                "0.5|h:mm|12:00:00",
                "7|[Red]0 &quot;days&quot;|7",
                "5551234|000-0000|555-1234",
                "31107|mmm yyyy|1985-03",
                "31107|yyyy|1985"
            })
    void aWorkbooksNumberMeansWhatItsFormatShows(String stored, String format, String expected) throws IOException {
        byte[] workbook = Workbooks.of("<row r='1'><c r='A1' s='1'><v>" + stored + "</v></c></row>", false, format);

        assertThat(rows(open(workbook))).containsExactly(List.of(expected));
    }

    @Test
    void aWorkbookMayCountFrom1904() throws IOException {
        byte[] workbook = Workbooks.of("<row><c s='1'><v>42087</v></c></row>", true, "d mmm yyyy");

        assertThat(rows(open(workbook))).containsExactly(List.of("2019-03-25"));
    }

    @Test
    void formulasGiveTheirResultsAndAMillionEmptyRowsNothing() throws IOException {
        String cells =
                "<row><c><f>1+1</f><v>2</v></c><c t='e'><f>A1/0</f><v>#DIV/0!</v></c><c t='b'><v>1</v></c></row>";

        assertThat(rows(open(Workbooks.of(cells + "<row><c s='1'/></row>".repeat(1_000_000), false))))
                .containsExactly(List.of("2", "#DIV/0!", "TRUE"));
    }

    @Test
    void aWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
        byte[] bomb =
                Workbooks.zip(Map.of("xl/workbook.xml", "<a/>", "xl/sharedStrings.xml", "<si/>".repeat(14_000_000)));

        assertThat(catchThrowableOfType(InvalidException.class, () -> open(bomb))
                        .reason()
                        .text())
                .contains("too large when unpacked");
    }

    @Test
    @Tag("shared-data")
    void csvSpectrumReadsExactly() throws IOException {
        Path spectrum = Path.of(System.getProperty("shared.data"), "csv-spectrum");
        File[] files = spectrum.resolve("csvs").toFile().listFiles();
        assertThat(files).hasSize(11);
        for (File file : files) {
            Path json = spectrum.resolve("json").resolve(file.getName().replace(".csv", ".json"));
            List<JsonObject> expected =
                    Json.createReader(Files.newBufferedReader(json)).readArray().getValuesAs(JsonObject.class);
            List<List<String>> rows = rows(Spreadsheet.open(file.toPath(), ReadOptions.DETECT));

            assertThat(rows.get(0)).containsExactlyElementsOf(expected.get(0).keySet());
            assertThat(rows.subList(1, rows.size()))
                    .as(file.getName())
                    .isEqualTo(expected.stream()
                            .map(row -> rows.get(0).stream().map(row::getString).toList())
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+49 30", "-x", "@SUM(A1)", "'=1", " =1"})
    void textLikeAFormulaIsGuardedInCsv(String text) {
        assertThat(FormulaGuard.add(text)).isEqualTo("'" + text);
        assertThat(FormulaGuard.remove(FormulaGuard.add(text))).isEqualTo(text);
    }
}
