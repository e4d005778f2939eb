package app.vitrine.transfer.items;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportIT extends CollectionTest {
    private static final String STOCK =
            "Brand,Model,Stock no,Price\nFender,Jaguar,0042,900\nFENDER ,Mustang,0043,1200\n";

    @TempDir
    private Path folder;

    private Browser preview(Browser browser, byte[] content) throws IOException {
        return browser.open(table)
                .follow("Import")
                .attach("File", Files.write(folder.resolve("stock.csv"), content))
                .press("Preview");
    }

    private Browser preview(String csv) throws IOException {
        return preview(admin, csv.getBytes(UTF_8));
    }

    private List<String> counts() {
        return admin.texts(".counts strong");
    }

    private String export() {
        return admin.open(table).follow("CSV").source();
    }

    @Test
    void anEmptyCollectionInvitesAnImportThatStoresWhatItsPreviewShowed() throws IOException {
        assertThat(admin.open(list).link("Import a spreadsheet and photos"))
                .startsWith("/admin/imports?collection=old-");

        preview(STOCK);
        assertThat(counts()).containsExactly("2", "0", "0", "0");
        assertThat(admin.texts(".sample tbody tr"))
                .containsExactly("2 New Fender Jaguar 0042 900", "3 New Fender Mustang 0043 1,200");
        assertThat(listed("")).isEmpty();

        admin.press("Import");
        assertThat(admin.notice()).isEqualTo("The import is done.");
        assertThat(listed("?maker=Fender&price_from=1000")).containsExactly("Fender Mustang");
        assertThat(searched("jaguar 0042")).containsExactly("Fender Jaguar");
        assertThat(preview(STOCK).texts(".counts strong")).containsExactly("0", "0", "2", "0");
        assertThat(admin.choose("Update existing items by", "No column: add rows as new items")
                        .press("Update preview")
                        .texts(".warnings li")
                        .get(0))
                .startsWith("This same file was already imported");
    }

    @Test
    void aChangedGuessIsShownBeforeItIsImported() throws IOException {
        preview("Model;Seen\nJaguar;03/04/2020\n")
                .choose("In “Seen”", "4 March 2020")
                .press("Import");

        assertThat(admin.notice()).contains("with your changes");
        assertThat(admin.texts(".sample td")).contains("4 March 2020");
        admin.press("Import");
        assertThat(export()).contains("Jaguar,2020-03-04");
    }

    @Test
    void theEncodingAndTheSheetCanBeChanged() throws IOException {
        preview(admin, "Model\nPříbram\n".getBytes("windows-1250"))
                .choose("Encoding", "windows-1250")
                .press("Update preview");
        assertThat(admin.texts(".sample td")).contains("Příbram");

        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "Test", null)) {
            workbook.newWorksheet("Cover").value(0, 0, "Our stock");
            for (String name : List.of("Guitars", "Basses")) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 0, "Model");
                sheet.value(1, 0, "First of the " + name);
            }
        }
        assertThat(preview(admin, file.toByteArray()).value("Sheet")).isEqualTo("Guitars");
        admin.choose("Sheet", "Basses").press("Update preview");
        assertThat(admin.texts(".sample td")).contains("First of the Basses");
    }

    @Test
    void aPlanThatCannotWorkIsRefusedBesideItsControl() throws IOException {
        addField("Price", "Money");
        preview(STOCK).choose("Import as", "Price").press("Update preview");

        assertThat(admin.texts(".column-plan .problem")).containsExactly("An earlier column already goes there.");
        assertThat(admin.value("Import as")).isEqualTo("Price");
    }

    @Test
    void rejectedRowsCanBeDownloadedCorrectedAndImported() throws IOException {
        addField("Year", "Year");
        preview("Model,Year\nJaguar,1962\n=Mustang,soon\n").press("Import");
        assertThat(admin.texts(".rejections td"))
                .startsWith("3", "Year")
                .last()
                .asString()
                .contains("“soon”");

        String rejected = admin.follow("Download the rejected rows").source();
        assertThat(rejected).contains("Row 3, Year: ", "'=Mustang,soon");
        preview(rejected.replace(",soon", ",1964")).press("Import");

        assertThat(admin.texts(".warnings li")).isEmpty();
        assertThat(listed("")).containsExactlyInAnyOrder("Jaguar", "=Mustang");
    }

    @Test
    void exportEditImportUpdatesJustTheEditedItemsAndUndoRestoresThem() throws IOException {
        preview(STOCK).press("Import");
        String exported = export();

        preview(exported.replace("Mustang,0043,1200", "Bronco,0043,"));
        assertThat(admin.texts(".sample mark")).containsExactly("Bronco", "–");
        String report = admin.press("Import").path();
        assertThat(counts()).containsExactly("0", "1", "1", "0");
        assertThat(sql.column("select version from item order by id desc limit 2"))
                .containsExactly("2", "1");
        assertThat(searched("bronco")).containsExactly("Fender Bronco");

        admin.open(report).follow("Undo the import").press("Undo the import");
        assertThat(export()).isEqualTo(exported);
        assertThat(searched("bronco")).isEmpty();
    }

    @Test
    void importsAreUndoneInTurnWithTheFieldsAndMakersThatTheyAdded() throws IOException {
        String first = preview(STOCK).press("Import").path();
        String second = preview(export().replace("900", "950")).press("Import").path();

        admin.open(second + "/undo")
                .press("Undo the import")
                .open(first + "/undo")
                .press("Undo the import");

        assertThat(admin.notice()).isEqualTo("The import was undone.");
        assertThat(listed("")).isEmpty();
        assertThat(admin.open(design).texts("tbody th")).isEmpty();
        assertThat(admin.open(table + "/makers").texts("tbody th")).isEmpty();
    }

    @Test
    void undoKeepsWhatWasEditedSince() throws IOException {
        String report = preview(STOCK).press("Import").path();
        admin.open(table).follow("Jaguar").fill("Price", "1").press("Save");

        assertThat(admin.open(report + "/undo").text()).contains("One item has been changed since");
        assertThat(admin.press("Undo the import").notice()).contains("One item stayed");
        assertThat(listed("")).containsExactly("Fender Jaguar");
    }

    @Test
    void onlyAChosenKeyUpdates() throws IOException {
        preview("id,Model\n1,Jaguar\n2,Mustang\n2,Twin\n").press("Import");
        preview("id,Model\n1,Jazzmaster\n2,Bronco\n3,Lead\n3,Bullet\n");
        assertThat(counts()).containsExactly("4", "0", "0", "0");

        admin.choose("Update existing items by", "id").press("Update preview").press("Import");

        assertThat(admin.texts(".rejections td:last-child"))
                .satisfiesExactly(
                        shared -> assertThat(shared).startsWith("Several items"),
                        repeated -> assertThat(repeated).isEqualTo("Row 4 has the same key."));
        assertThat(listed("")).containsExactly("Jazzmaster", "Lead", "Mustang", "Twin");
    }

    @Test
    void aListWithoutNamesUpdatesByItsKeyAndRenamesNothing() throws IOException {
        preview(STOCK).press("Import");

        preview("Stock no,Place\n0042,Shed\n")
                .choose("Update existing items by", "Stock no")
                .press("Update preview")
                .press("Import");

        assertThat(export()).contains("Jaguar,0042,900,Shed");
    }

    @Test
    void anIdFromAnotherSiteOrCollectionUpdatesNothing() throws IOException {
        long bike = addBike(admin, unique("Maker"), unique("Model"));
        long guitar = addItem("Fender", "Jaguar");
        String mark = sql.text("select mark from export_mark");

        preview("Vitrine ID,Model\n" + mark + "-" + bike + ",A\nvzzzzzz-" + guitar + ",B\n" + guitar + ",C\n");

        assertThat(counts()).containsExactly("3", "0", "0", "0");
        assertThat(admin.text()).contains("not of this collection");
    }

    @Test
    void theExportFollowsTheFilter() throws IOException {
        preview(STOCK).press("Import");

        assertThat(admin.open(table + "?price_to=1000").follow("CSV").source())
                .contains("Jaguar")
                .doesNotContain("Mustang");
        assertThat(admin.header("Content-Disposition")).startsWith("attachment; filename=\"old-");
    }

    @Test
    void anEditorAddsNoFieldsAndAPreviewIsItsOwnersAlone() throws IOException {
        Browser editor = preview(loggedIn(Role.EDITOR), STOCK.getBytes(UTF_8));

        assertThat(editor.texts(".warnings li")).contains("The column “Price” is left out.");
        assertThat(admin.open(editor.path()).status()).isEqualTo(404);
        assertThat(loggedIn(Role.AUTHOR).open(editor.path()).status()).isEqualTo(403);
        String used = editor.path();
        editor.press("Import");
        assertThat(listed("")).hasSize(2);
        assertThat(editor.open(used).text()).contains("it was imported");
    }

    @Test
    void aFileThatCannotBeReadIsRefusedOnTheForm() throws IOException {
        assertThat(preview(admin, HexFormat.of().parseHex("d0cf11e0a1b11ae1")).alert())
                .contains("Save As");
        assertThat(admin.press("Preview").alert()).isEqualTo("Choose a file first.");
    }
}
