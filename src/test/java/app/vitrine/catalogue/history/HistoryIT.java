package app.vitrine.catalogue.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import app.vitrine.support.Pictures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryIT extends CollectionTest {
    private ApiClient api;
    private String form;
    private String resource;

    @BeforeEach
    void addAnItem() {
        addField("Finish", "Text");
        long id = addItem("Fender", "Mustang", "Finish=Red");
        form = table + "/" + id;
        resource = list.replace("/catalogue", "/collections") + "/items/" + id;
        api = ApiClient.of(admin);
    }

    private List<String> history() {
        return admin.open(form).follow("History").texts(".change .heading p, .change tbody tr > *").stream()
                .map(line -> line.replaceFirst(".* (Changed|Added) by admin\\w+,", "$1"))
                .toList();
    }

    /** Counted from the newest. Returns what the page said that it would alter. */
    private List<String> undo(int change) {
        admin.open(form + "/history");
        admin.open(admin.attributes("a[href*=undo]", "href").get(change).replace("/club", ""));
        List<String> announced = admin.texts(".change tbody tr > *");
        assertThat(admin.press("Undo this change").notice()).contains("earlier values");
        return announced;
    }

    @Test
    void undoingOneChangeKeepsTheLaterOnes() {
        addField("Tags", "Terms");
        admin.open(form).fill("Tags", "old; worn").press("Save");
        admin.open(form).fill("Finish", "Blue").fill("Tags", "worn; rare").press("Save");
        admin.open(form)
                .fill("Model", "Jaguar")
                .fill("Tags", "worn; rare; loud")
                .press("Save");

        assertThat(undo(1)).containsExactly("Finish", "Blue", "Red", "Tags", "worn; rare; loud", "old; worn; loud");
        assertThat(listed("?q=red&tags=loud")).containsExactly("Fender Jaguar");
    }

    @Test
    void aMoveToTheTrashCanBeUndone() {
        admin.open(form + "/delete").press("Delete");

        assertThat(undo(0)).containsExactly("State", "Trash", "Published");
        assertThat(listed("?q=red")).containsExactly("Fender Mustang");
    }

    @Test
    void aMakerThatHasBeenRenamedComesBackUnderItsNewName() {
        long fender = sql.number("select max(id) from maker");
        admin.open(form).fill("Builder", "Gibson").press("Save");
        admin.open(table + "/makers/" + fender).fill("Name", "Fender Inc.").press("Save");

        assertThat(undo(0)).containsExactly("Builder", "Gibson", "Fender Inc.");
        assertThat(sql.column("select name from maker where id >= ? order by id", fender))
                .containsExactly("Fender Inc.", "Gibson");
    }

    @Test
    void aRenamedTermComesBackOnlyByUndoingItsRenaming() {
        addField("Tags", "Terms");
        admin.open(form).fill("Tags", "old").press("Save");
        admin.open(form).fill("Finish", "Blue").press("Save");
        admin.open(table + "/terms/tags")
                .follow("old")
                .fill("Change to", "vintage")
                .press("Rename or merge");

        assertThat(admin.open(form + "/history")
                        .follow("Go back to before this")
                        .texts(".change tbody th"))
                .containsExactly("Finish");
        assertThat(undo(0)).containsExactly("Tags", "vintage", "old");
    }

    @Test
    void itTellsWhoChangedWhatAndHowAndLeadsBack() {
        admin.open(form).fill("Model", "Jaguar").press("Save").open(form).press("Save");
        api.send("PATCH", resource, "{'version': 3, 'values': {'finish': 'Blue'}}");
        admin.open(table).tick("Select all", true).choose("Action", "Hide").press("Apply to selected");
        String export = new String(api.download(list.replace("/catalogue", "/collections") + "/export.csv"), UTF_8);
        api.upload(
                "/imports?collection=" + list.replace("/catalogue/", ""),
                export.replace("Fender", "Squier").getBytes(UTF_8));

        assertThat(history())
                .containsExactly(
                        "Changed with an import",
                        "Builder",
                        "Fender",
                        "Squier",
                        "Changed in the table",
                        "State",
                        "Published",
                        "Hidden",
                        "Changed through the API",
                        "Finish",
                        "Red",
                        "Blue",
                        "Changed in the form",
                        "Model",
                        "Mustang",
                        "Jaguar",
                        "Added in the form");

        admin.open(admin.attributes("a[href*=restore]", "href").get(1).replace("/club", ""));
        assertThat(admin.texts(".change tbody tr > *"))
                .containsExactly(
                        "Builder", "Squier", "Fender", "Finish", "Blue", "Red", "State", "Hidden", "Published");
        admin.press("Go back to before this");
        assertThat(history())
                .startsWith(
                        "Changed by going back",
                        "Builder",
                        "Squier",
                        "Fender",
                        "Finish",
                        "Blue",
                        "Red",
                        "State",
                        "Hidden",
                        "Published");
        assertThat(listed("?q=red")).containsExactly("Fender Jaguar");
    }

    @Test
    void anUndoIsAChangeTooAndAStalePageChangesNothing() {
        admin.open(form).fill("Finish", "Blue").press("Save");
        admin.open(table).tick("Select all", true).choose("Action", "Hide").press("Apply to selected");
        Browser stale = loggedIn(Role.EDITOR).open(form + "/history").follow("Go back to before this");
        admin.open(table + "/edits").press("Undo");

        assertThat(stale.press("Go back to before this").alert()).contains("changed again");
        assertThat(history()).startsWith("Changed by undoing", "State", "Hidden", "Published", "Changed in the table");
    }

    @Test
    void aRemovedPictureComesBack(@TempDir Path folder) throws IOException {
        admin.open(form)
                .attach("Add pictures", Pictures.quarters(folder.resolve("front.png"), 316, 200))
                .press("Save");
        api.send("PATCH", resource, "{'version': 2, 'pictures': []}");

        undo(0);
        assertThat(anonymous().open(list).attributes(".card img", "width")).containsExactly("316");
    }

    @Test
    void aDeletedFieldsValuesAreForgotten() {
        String secret = unique("secret");
        admin.open(form)
                .fill("Finish", secret)
                .press("Save")
                .open(form)
                .fill("Finish", "Blue")
                .press("Save");
        assertThat(sql.number("select count(*) from item_change where instr(earlier, ?)", secret))
                .isEqualTo(1);

        admin.open(design + "/fields/" + sql.number("select max(id) from field") + "/remove")
                .press("Delete");
        assertThat(sql.number("select count(*) from item_change where instr(earlier, ?)", secret))
                .isZero();
        assertThat(history()).containsExactly("Added in the form");
    }

    @Test
    void onlyTheLastFiftyChangesAreKept() {
        IntStream.rangeClosed(1, 52)
                .forEach(version ->
                        api.send("PATCH", resource, "{'version': %d, 'name': 'No. %1$d'}".formatted(version)));

        assertThat(history()).hasSize(201).endsWith("No. 2", "No. 3", "Added in the form");
    }

    @Test
    void convertingAFieldAndRenamingAMakerAreListedAndStandInNoUndosWay() {
        admin.open(form).fill("Finish", "Red|Worn").press("Save");
        admin.open(table).tick("Select all", true).choose("Action", "Hide").press("Apply to selected");
        admin.open(table + "/makers/" + sql.number("select max(id) from maker"))
                .fill("Name", "Fender Inc.")
                .press("Save");
        admin.open(design).follow("Finish").choose("Type", "Terms").press("Save");

        assertThat(history())
                .startsWith(
                        "Changed by changing a field",
                        "Finish",
                        "Red|Worn",
                        "Red; Worn",
                        "Changed by renaming",
                        "Builder",
                        "Fender",
                        "Fender Inc.");
        admin.open(table + "/edits").press("Undo");
        assertThat(listed("")).containsExactly("Fender Inc. Mustang");
    }

    @Test
    void aMergeOfMakersCanBeUndone() {
        long fender = sql.number("select max(id) from maker");
        addItem("Squier", "Bullet");
        admin.open(table + "/makers/" + fender).fill("Merge into", "Squier").press("Merge");
        assertThat(listed("")).containsExactly("Squier Bullet", "Squier Mustang");

        admin.open(table + "/edits").press("Undo");

        assertThat(listed("")).containsExactly("Fender Mustang", "Squier Bullet");
    }

    @Test
    void theSitemapTellsWhenAnItemLastChanged() {
        String id = form.replaceAll(".*/", "");
        sql.update("update item set changed_at = 1000 where id = ?", id);
        String stale = list + "/" + id + "</loc><lastmod>1970";
        assertThat(anonymous().get("/sitemap.xml").source()).contains(stale);

        admin.open(table)
                .tick("Select all", true)
                .choose("Action", "Set Finish…")
                .press("Apply to selected")
                .fill("Finish", "Blue")
                .press("Save");

        assertThat(anonymous().get("/sitemap.xml").source())
                .doesNotContain(stale)
                .contains(list + "/" + id + "</loc><lastmod>");
    }
}
