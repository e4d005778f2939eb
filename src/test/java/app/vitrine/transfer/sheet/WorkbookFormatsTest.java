package app.vitrine.transfer.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import app.vitrine.platform.problem.InvalidException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookFormatsTest {
    @TempDir
    private Path folder;

    private List<List<String>> read(byte[] content, String sheet) throws IOException {
        return SpreadsheetTest.rows(
                Spreadsheet.open(Files.write(folder.resolve("file"), content), new ReadOptions(sheet, "", "")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods", "html", "xml"})
    void everyFormatGivesWhatItsOwnerSees(String format) throws IOException {
        assertThat(read(SampleWorkbooks.all().get(format), "")).isEqualTo(SampleWorkbooks.ROWS);
    }

    @Test
    void aWorkbookNeedsNoStyles() throws IOException {
        Map<String, String> parts = SampleWorkbooks.xlsxParts();
        parts.remove("xl/styles.xml");

        assertThat(read(Workbooks.zip(parts), "").get(2)).contains("42");
    }

    @Test
    void aTitleThatLinksSomewhereStaysATitle() throws IOException {
        String table = "<table><tr><th>Title<tr><td><a href='https://a.example/1'>Dune</a><tr><td><a"
                + " href='https://a.example/2'>Emma</a>";

        assertThat(read(table.getBytes(UTF_8), "")).containsExactly(List.of("Title"), List.of("Dune"), List.of("Emma"));
    }

    @Test
    void aSummaryIsPassedOverAndSheetsWithTheSameColumnsCanBeReadAsOne() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "Test", null)) {
            for (String name : List.of("Summary", "Jugs", "Cups")) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 0, name.equals("Summary") ? "Kind" : "Name");
                sheet.value(0, 1, "Count");
                sheet.value(1, 0, "Of " + name);
                sheet.value(1, 1, 2);
            }
        }

        assertThat(read(file.toByteArray(), "")).endsWith(List.of("Of Jugs", "2"));
        assertThat(read(file.toByteArray(), ReadOptions.SHEETS_ALIKE))
                .containsExactly(
                        List.of("Sheet", "Name", "Count"),
                        List.of("Jugs", "Of Jugs", "2"),
                        List.of("Cups", "Of Cups", "2"));
    }

    @Test
    void aFormatThatIsHeldInMemoryOrRepeatsItsCellsHasALimit() throws IOException {
        byte[] repeated = Workbooks.zip(Map.of(
                "content.xml",
                SampleWorkbooks.odsParts()
                        .get("content.xml")
                        .replace(
                                "000'><t:table-cell/>",
                                "000'><t:table-cell t:number-columns-repeated='900'><p>x</p></t:table-cell>")));
        byte[] large = Arrays.copyOf(SampleWorkbooks.all().get("xls"), 10 * 1024 * 1024 + 1);

        assertThat(catchThrowableOfType(InvalidException.class, () -> read(repeated, ""))
                        .reason()
                        .text())
                .contains("damaged");
        assertThat(catchThrowableOfType(InvalidException.class, () -> read(large, ""))
                        .reason()
                        .text())
                .contains("up to 10 MB");
    }
}
