package app.vitrine.media;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import app.vitrine.support.Documents;
import app.vitrine.support.Pictures;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which addresses of files answer whom. */
class PrivateFilesIT extends CollectionTest {
    private ApiClient api;
    private String items;

    @BeforeEach
    void createAToken() {
        api = ApiClient.of(admin);
        items = list.replace("/catalogue", "/collections") + "/items";
    }

    private JsonObject upload(String name, byte[] content) {
        return api.upload("/pictures?filename=" + name, content).json();
    }

    private long addWith(String name, JsonObject... files) {
        String pictures =
                Stream.of(files).map(file -> "{'id': " + file.get("id") + "}").collect(Collectors.joining(", "));
        return api.send("POST", items, "{'name': '" + name + "', 'pictures': [" + pictures + "]}")
                .json()
                .getInt("id");
    }

    private String pathOf(JsonObject file) {
        return file.getString("url").replaceFirst(".*/pictures/", "/pictures/");
    }

    @Test
    void aPrivateFileClosesIsNoCoverAndLeavesTheIndex(@TempDir Path folder) throws IOException {
        String word = unique("invoice");
        JsonObject invoice = upload("invoice.pdf", Files.readAllBytes(Documents.pdf(folder.resolve("a.pdf"), word)));
        JsonObject photo = upload("front.png", Pictures.unique(316));
        long id = addWith("Mustang", invoice, photo);
        List<String> addresses = List.of(
                pathOf(invoice),
                "/pictures/" + sql.text("select original from picture where id = ?", invoice.getInt("id")));
        assertThat(searched(word)).hasSize(1);
        assertThat(addresses).allMatch(path -> anonymous().get(path).status() == 200);

        admin.open(table + "/" + id).tick("Staff only invoice.pdf", true).press("Save");

        Browser member = loggedIn(Role.AUTHOR);
        assertThat(addresses)
                .allMatch(path -> anonymous().get(path).status() == 404
                        && member.get(path).status() == 404);
        assertThat(addresses)
                .allMatch(path -> admin.get(path).status() == 200
                        && admin.header("Cache-Control").startsWith("private"));
        assertThat(searched(word)).isEmpty();
        assertThat(admin.open(table + "?q=" + word).attributes("tbody img", "src"))
                .containsExactly("/club" + pathOf(photo));
        assertThat(anonymous().open(list).attributes(".card img", "width")).containsExactly("316");
        assertThat(anonymous().get(pathOf(photo)).header("Cache-Control")).contains("public", "immutable");
        assertThat(api.get(items + "/" + id)
                        .json()
                        .getJsonArray("pictures")
                        .getValuesAs((JsonObject each) -> each.getBoolean("private")))
                .containsExactly(true, false);

        admin.open(table + "/" + id + "/history").follow("Undo this change").press("Undo this change");
        assertThat(searched(word)).hasSize(1);
    }

    @Test
    void aFileIsPrivateInEveryItemAndRotationAndStaysSoWhenRemoved() {
        JsonObject scan = upload("scan.png", Pictures.unique(120));
        long first = addWith("First", scan);
        long second = addWith("Second", scan);
        Browser stale = loggedIn(Role.EDITOR).open(table + "/" + second);

        api.send(
                "PATCH",
                items + "/" + first,
                "{'version': 1, 'pictures': [{'id': " + scan.get("id") + ", 'private': true}]}");
        addWith("Third", scan);
        admin.open(table + "/" + first).choose("Rotate scan.png", "90°").press("Save");

        assertThat(stale.press("Save").alert()).startsWith("Someone else saved this");
        assertThat(anonymous().open(list).texts(".card img")).isEmpty();
        String turned = pathOf(
                api.get(items + "/" + first).json().getJsonArray("pictures").getJsonObject(0));
        api.send("PATCH", items + "/" + first, "{'version': 3, 'pictures': []}");
        assertThat(List.of(pathOf(scan), turned))
                .doesNotHaveDuplicates()
                .allMatch(path -> anonymous().get(path).status() == 404);
    }

    @Test
    void undoingSomethingElseOpensNoFile() {
        JsonObject scan = upload("scan.png", Pictures.unique(120));
        long first = addWith("First", scan);
        long second = addWith("Second", scan);
        admin.open(table + "/" + first).fill("Caption scan.png", "Receipt").press("Save");
        api.upload(items.replace("/items", "/files?filename=Second.png"), Pictures.unique(121));
        admin.open(table + "/" + first).tick("Staff only scan.png", true).press("Save");

        admin.open("/admin/imports/" + sql.number("select max(id) from import") + "/undo")
                .press("Undo the import");
        admin.open(table + "/" + first + "/history");
        admin.open(admin.attributes("a[href*=undo]", "href").get(1).replace("/club", ""))
                .press("Undo this change");

        assertThat(sql.column("select caption from item_picture where item_id in (?, ?)", first, second))
                .containsExactly("", "");
        assertThat(anonymous().get(pathOf(scan)).status()).isEqualTo(404);
    }

    @Test
    void aPictureIsAsOpenAsTheMostOpenThingThatUsesIt() {
        JsonObject photo = upload("front.png", Pictures.unique(120));
        long id = addWith("Mustang", photo);
        Browser member = loggedIn(Role.MEMBER);

        admin.open(design).choose("Who can see it", "Members").press("Save");
        assertThat(anonymous().get(pathOf(photo)).status()).isEqualTo(404);
        assertThat(member.get(pathOf(photo)).header("Cache-Control")).startsWith("private");

        api.send("PATCH", items + "/" + id, "{'version': 1, 'published': false}");
        assertThat(member.get(pathOf(photo)).status()).isEqualTo(404);

        publish(admin, unique("Post"), "![Front](" + pathOf(photo) + ")");
        assertThat(anonymous().get(pathOf(photo)).header("Cache-Control")).contains("public", "immutable");
    }

    @Test
    void withoutScriptsANewFileCanBePrivateFromTheStart(@TempDir Path folder) throws IOException {
        admin.open(table + "/new")
                .fill("Model", "Mustang")
                .attach("Add pictures", Files.write(folder.resolve("log.png"), Pictures.unique(120)))
                .tick("These new files are for staff only", true)
                .press("Save");

        assertThat(anonymous()
                        .get(admin.attributes(".picture-row img", "src").get(0).replace("/club", ""))
                        .status())
                .isEqualTo(404);
    }

    @Test
    void anArchiveKeepsAFilePrivate() throws IOException {
        JsonObject scan = upload("scan.png", Pictures.unique(120));
        api.send("POST", items, "{'name': 'Jug', 'pictures': [{'id': " + scan.get("id") + ", 'private': true}]}");
        byte[] archive = admin.get(table + "/export.zip").content().readAllBytes();
        // As on a site that has never seen the file.
        sql.update("update picture set is_private = 0 where id = ?", scan.getInt("id"));

        api.upload("/imports?visibility=staff&collection=" + unique("copy"), archive);

        assertThat(anonymous().get(pathOf(scan)).status()).isEqualTo(404);
    }
}
