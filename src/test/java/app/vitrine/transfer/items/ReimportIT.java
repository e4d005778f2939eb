package app.vitrine.transfer.items;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Imports and their undoing, when the collection has moved on in between. */
class ReimportIT extends CollectionTest {
    @TempDir
    private Path folder;

    private long jaguar;

    @BeforeEach
    void addTwo() {
        addField("Note", "Text", "Who can see it=Staff only");
        jaguar = addItem("Fender", "Jaguar", "Note=Paid 300");
        addItem("Fender", "Mustang");
    }

    private Browser preview(String csv) throws IOException {
        return admin.open(table)
                .follow("Import")
                .attach("File", Files.writeString(folder.resolve("stock.csv"), csv))
                .press("Preview");
    }

    private String export() {
        return admin.open(table).follow("CSV").source();
    }

    private void hideTheJaguar() {
        admin.open(table + "/" + jaguar)
                .fill("Note", "Sold")
                .tick("Published", false)
                .press("Save");
    }

    @Test
    void aRowWhoseItemChangedSinceTheExportIsAConflictUnlessOverwritingIsChosen() throws IOException {
        String older = export().replace("Mustang", "Bronco");
        hideTheJaguar();

        assertThat(preview(older).texts(".counts strong")).containsExactly("0", "1", "0", "1");
        assertThat(admin.texts(".rejections td:last-child"))
                .singleElement()
                .asString()
                .contains("Conflict", "Fender Jaguar", "Note, Published");
        admin.press("Import");
        assertThat(listed("")).containsExactly("Fender Bronco");

        preview(older).tick("Overwrite", true).press("Update preview").press("Import");
        assertThat(listed("")).containsExactly("Fender Bronco", "Fender Jaguar");
    }

    @Test
    void theApiReportsConflicts() {
        byte[] older = export().getBytes(UTF_8);
        hideTheJaguar();
        ApiClient api = ApiClient.of(admin);
        String path = "/imports?collection=" + list.replace("/catalogue/", "");

        JsonObject answer = api.upload(path, older).json();

        assertThat(List.of(answer.getInt("conflicts"), answer.getInt("updated"), answer.getInt("unchanged")))
                .containsExactly(1, 0, 1);
        assertThat(answer.getJsonArray("rejected").getJsonObject(0).getString("column"))
                .isEqualTo("Vitrine version");
        assertThat(api.upload(path + "&overwrite=true", older).json().getInt("updated"))
                .isOne();
    }

    @Test
    void anExportWithoutVersionsStillUpdatesAndSaysWhatItRepublishes() throws IOException {
        String released = export().replaceAll(",(Vitrine version|r[0-9a-f]{10})\r?\n", "\n");
        hideTheJaguar();

        assertThat(preview(released).texts(".warnings li").toString())
                .contains("without a Vitrine version", "“Fender Jaguar”, become public");
        admin.press("Import");
        assertThat(listed("")).hasSize(2);
    }

    @Test
    void anImportThatWouldDifferFromItsPreviewIsPreviewedAgain() throws IOException {
        preview("Model,Note\nJaguar,Paid 300\n")
                .choose("Update existing items by", "Model")
                .press("Update preview");
        loggedIn(Role.EDITOR).open(table + "/" + jaguar).fill("Note", "Sold").press("Save");

        assertThat(admin.press("Import").notice()).contains("changed since the preview");
        assertThat(admin.texts(".counts strong")).containsExactly("0", "1", "0", "0");
        assertThat(export()).contains("Sold");
    }

    @Test
    void undoPutsNoDeletedFieldsValuesIntoALaterFieldOfItsName() throws IOException {
        String report = preview(export().replace("Jaguar", "Jazzmaster"))
                .press("Import")
                .path();
        admin.open(design).follow("Note").follow("Remove field").press("Delete");
        addField("Note", "Text");

        admin.open(report + "/undo").press("Undo the import");

        assertThat(anonymous().open(list + "/" + jaguar).text())
                .contains("Jaguar")
                .doesNotContain("Paid");
    }

    @Test
    void changingAFieldsTypeDoesNotStandInTheWayOfUndo() throws IOException {
        String report = preview(export().replace("Paid 300", "Paid 400"))
                .press("Import")
                .path();
        admin.open(design).follow("Note").choose("Type", "Long text").press("Save");

        assertThat(admin.open(report + "/undo").press("Undo the import").notice())
                .isEqualTo("The import was undone.");
        assertThat(export()).contains("Paid 300");
    }
}
