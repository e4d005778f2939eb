package app.vitrine.transfer.items;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sheet becomes a collection, and comes again after it has changed. */
class WeeklyImportIT extends PageTest {
    @TempDir
    private Path folder;

    private Browser admin;
    private String name;
    private String list;

    @BeforeEach
    void logIn() {
        admin = loggedIn(Role.ADMIN);
        name = unique("books");
        list = "/catalogue/" + name;
    }

    private Browser preview(String filename, String csv) throws IOException {
        return admin.open("/admin/imports")
                .attach("File", Files.writeString(folder.resolve(filename + ".csv"), csv.replace("#", name)))
                .press("Preview");
    }

    private List<String> listed() {
        return admin.open(list).texts(".card h2").stream()
                .map(title -> title.replace(" " + name, ""))
                .toList();
    }

    @Test
    void aNewCollectionIsShownToItsOwnerBeforeAnyoneElse() throws IOException {
        preview(
                name,
                "Title,Author,Genre,Lent to,Binding\nDune #,Frank Herbert,SF,Jo,cloth\nEmma #,Jane"
                        + " Austen,Novel,,paper\n");
        assertThat(admin.texts(".visitor-view .card h3")).containsExactly("Dune " + name, "Emma " + name);
        assertThat(admin.texts(".visitor-view dt")).containsExactly("Genre", "Binding");
        assertThat(admin.texts(".privacy li strong")).containsExactly("Lent to");

        admin.press("Genre");
        assertThat(admin.texts(".visitor-view dt")).containsExactly("Binding");
        assertThat(admin.press("Import").path()).isEqualTo(list);
        assertThat(anonymous().open(list).status()).isEqualTo(404);

        admin.press("Binding").press("Publish the collection");
        assertThat(anonymous().open(list).follow("Dune " + name).texts("dt"))
                .doesNotContain("Genre", "Lent to", "Binding");
    }

    @Test
    void aRowThatWouldOverwriteAnEditOnTheSiteIsNamed() throws IOException {
        String sheet = "Title,Author,Genre\nDune #,Herbert,SF\nEmma #,Austen,Novel\n";
        preview(name, sheet).press("Import");
        assertThat(preview(name, sheet.replace("SF", "Epic")).text()).doesNotContain("changed on the site");
        admin.open("/admin" + list)
                .follow("Dune " + name)
                .fill("Genre", "Classic")
                .press("Save");

        assertThat(preview(name, sheet).text()).contains("changed on the site after their last import, such as “Dune");
    }

    @Test
    void itsCorrectionsAreRememberedAndItsGoneRowsAreAskedAbout() throws IOException {
        String header = "Xyz,Title,Author,Seen\n";
        preview(
                name,
                header + "secret,Dune #,Herbert,03/04/2020\nb,Emma #,Austen,\nc,Emma #,Austen,\nd,Kim"
                        + " #,Kipling,\n");
        admin.choose("In “Seen”", "4 March 2020")
                .choose("Import as", "Leave out")
                .press("Update preview")
                .press("Import");
        admin.open("/admin" + list + "/new").fill("Title", "By hand").press("Save");

        preview(
                "export of another week",
                header + "secret,Dune #,Herbert,05/06/2020\nb,Emma #,Austen,\nc,Emma #,Austen,\ne,Ulysses"
                        + " #,Joyce,\n");

        assertThat(admin.value("Update existing items by")).isEqualTo("Name and maker");
        assertThat(admin.texts(".counts strong")).containsExactly("1", "1", "2", "0");
        assertThat(admin.texts(".sample mark")).containsExactly("6 May 2020");
        assertThat(admin.texts(".warnings li")).containsExactly("The column “Xyz” is left out.");
        assertThat(admin.texts(".gone p")).containsExactly("Kim " + name + ", by Kipling");

        String report = admin.choose("One item is no longer", "Move to the trash")
                .press("Update preview")
                .press("Import")
                .path();
        assertThat(listed()).containsExactly("By hand", "Dune", "Emma", "Emma", "Ulysses");
        admin.open(report + "/undo").press("Undo the import");
        assertThat(listed()).containsExactly("By hand", "Dune", "Emma", "Emma", "Kim");
    }

    @Test
    void renamedMakersAndTermsStaySoWhenTheSheetComesAgainAndOldLinksLeadOn() throws IOException {
        String sheet = "Title,Author,Tags\nDune #,\"Herbert, F.\",sf; sand\n";
        preview(name, sheet).press("Import");
        admin.open("/admin" + list + "/makers")
                .follow("Herbert, F.")
                .fill("Name", "Frank Herbert")
                .press("Save");
        admin.open("/admin" + list + "/terms/tags")
                .follow("sf")
                .fill("Change to", "Science fiction")
                .press("Rename or merge");

        assertThat(preview(name, sheet).texts(".counts strong")).containsExactly("0", "0", "1", "0");
        assertThat(admin.open(list + "?maker=Herbert,+F.&tags=sf").path())
                .endsWith("?maker=Frank%20Herbert&tags=Science%20fiction");
    }

    @Test
    void aScriptsSheetFollowsItsRenamedFieldAndCanHideWhatIsGone() {
        ApiClient api = ApiClient.of(admin);
        String target = "/imports?visibility=members&collection=" + name;
        api.upload(target, "SKU,Titolo,Colore\nA1,Jug,red\nA2,Cup,blue\n".getBytes(UTF_8));
        admin.open("/admin" + list)
                .follow("Fields and settings")
                .follow("Colore")
                .fill("Label", "Glaze")
                .press("Save");

        JsonObject answer = api.upload(
                        target + "&key=SKU&gone=hide", "SKU,Titolo,Colore\nA1,Jug,green\n".getBytes(UTF_8))
                .json();

        assertThat(List.of(answer.getInt("updated"), answer.getInt("gone"))).containsExactly(1, 1);
        assertThat(listed()).containsExactly("Jug");
        assertThat(admin.follow("Jug").texts("dt")).containsExactly("SKU", "Glaze");
        assertThat(anonymous().open(list).status()).isEqualTo(404);
    }
}
