package app.vitrine.transfer.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.Documents;
import app.vitrine.support.Pictures;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FilesApiIT extends PhotoImportTest {
    private ApiClient api;

    @BeforeEach
    void createAToken() {
        api = ApiClient.of(admin);
    }

    private String send(String query, byte[] body) {
        return api.upload("/collections/" + slug() + "/files?" + query, body)
                .body()
                .replace('"', '\'');
    }

    @Test
    void aZipBringsItsSheetAndItsFiles() throws IOException {
        byte[] zip = Documents.zip(
                "list.csv",
                "Model,Scan\nJug,a.png\nBowl,b.png\n",
                "a.png",
                Pictures.unique(101),
                "c.png",
                Pictures.unique(102),
                "d.png",
                "");
        String files = """
                {"attached":1,"missing":["b.png"],\
                "refused":[{"message":"“d.png” is an empty file.","name":"d.png"}],"unmatched":["c.png"]}""";
        long stored = sql.number("select count(*) from picture");

        assertThat(api.upload("/imports?dry_run=true&collection=" + slug(), zip)
                        .json()
                        .get("files"))
                .hasToString(files);
        assertThat(sql.number("select count(*) from picture")).isEqualTo(stored);
        assertThat(api.upload("/imports?collection=" + slug(), zip).json().get("files"))
                .hasToString(files);
        assertThat(api.upload("/imports?collection=" + slug(), zip).body())
                .contains("\"created\":0", "\"unchanged\":2", "\"attached\":0");
        assertThat(picturesOf("Jug")).containsExactly("101");
    }

    @Test
    void oneFileOrAZipGoesToExistingItems() throws IOException {
        addField("Stock no", "Text");
        addItem("", "Jug", "Stock no=A7");
        byte[] photo = Pictures.unique(101);

        assertThat(send("filename=A7.png&dry_run=true", photo)).contains("'attached':1");
        assertThat(picturesOf("Jug")).isEmpty();
        assertThat(send("filename=A7.png", photo)).isEqualTo("{'attached':1,'missing':[],'refused':[],'unmatched':[]}");
        assertThat(send(
                        "filename=more.zip",
                        Documents.zip("A7.png", photo, "A7/x.png", Pictures.unique(102), "list.csv", "a,b")))
                .contains("'attached':1", "'name':'list.csv'");
        assertThat(picturesOf("Jug")).containsExactly("101", "102");
        assertThat(ApiClient.of(loggedIn(Role.AUTHOR))
                        .upload("/collections/" + slug() + "/files?filename=A7.png", photo)
                        .status())
                .isEqualTo(403);
    }

    @Test
    void anExportChangesNothingAndNeverPutsAPrivateColumnIntoAPublicField() throws IOException {
        addField("Shelf", "Text", "Who can see it=Staff only");
        addItem("", "Jug", "Shelf=Attic");
        send("filename=Jug.png", Pictures.unique(101));
        byte[] export = admin.get(table + "/export.zip").content().readAllBytes();

        assertThat(api.upload("/imports?collection=" + slug(), export).body())
                .contains("\"unchanged\":1", "\"attached\":0", "\"unmatched\":[]");

        admin.open(design).follow("Shelf").choose("Who can see it", "Everyone").press("Save");

        assertThat(api.upload("/imports?dry_run=true&collection=" + slug(), export)
                        .body())
                .contains("Shelf 2", "private");
    }

    @Test
    void aPlainSheetLandsInTheFieldsThatItAlwaysDid() {
        api.upload("/imports?collection=" + slug(), "Model,Scan\nJug,a.png\n".getBytes(UTF_8));

        assertThat(anonymous().open(list).follow("Jug").texts(".facts dd")).contains("a.png");
    }

    @Test
    void tooManyFilesAreRefusedBeforeAnyIsRead() throws IOException {
        Object[] entries = IntStream.rangeClosed(0, IntakeService.MAX_FILES)
                .boxed()
                .flatMap(at -> Stream.of(at + ".jpg", ""))
                .toArray();

        assertThat(send("filename=all.zip", Documents.zip(entries))).contains("up to 20,000 files");
    }

    @Test
    void imageUrlIsTheFirstOfImageUrls() {
        String items = "/collections/" + slug() + "/items";
        JsonObject item = api.send(
                        "POST",
                        items,
                        "{'name':'Jug','imageUrls':['https://a.example/1.jpg','https://a.example/2.jpg']}")
                .json();
        String path = items + "/" + item.getInt("id");

        assertThat(item.getString("imageUrl")).isEqualTo("https://a.example/1.jpg");
        assertThat(anonymous().open(list).follow("Jug").attributes(".gallery figure img", "src"))
                .containsExactly("https://a.example/1.jpg", "https://a.example/2.jpg");
        assertThat(api.send("PATCH", path, "{'version':1,'imageUrl':'https://a.example/3.jpg'}")
                        .json()
                        .get("imageUrls"))
                .hasToString("[\"https://a.example/3.jpg\",\"https://a.example/2.jpg\"]");
        assertThat(api.send("PATCH", path, "{'version':2,'imageUrl':''}").json().getJsonArray("imageUrls"))
                .isEmpty();
    }

    @Test
    void theScriptIsAskedOnlyForWhatHasNotArrivedAndIsToldOfASmallDisk() throws IOException {
        long picture = api.upload("/pictures", Pictures.unique(101)).json().getInt("id");
        Browser editor = loggedIn(Role.EDITOR).open("/admin/imports");
        sql.update(
                "insert into received_file select id, 'old', 'p/a.jpg', 5, 7, ?, '', unixepoch() * 1000, 0"
                        + " from account where username = ?",
                picture,
                editor.texts(".personal a[href$=account]").get(0));
        String token = editor.attributes("[name=csrf]", "value").get(0);
        BiFunction<String, String, String> ask = (name, value) -> editor.post(
                        "/admin/imports/files", Map.of("csrf", token, "ref-batch", "new", name, value))
                .source();

        assertThat(List.of(
                        ask.apply("ref-file", "5 7 p/a.jpg"),
                        ask.apply("ref-file", "5 7 p/Thumbs.db"),
                        ask.apply("ref-file", "999999999 7 p/film.mov")))
                .containsOnly("{\"wanted\":[]}");
        assertThat(ask.apply("ref-file", "5 8 p/a.jpg")).isEqualTo("{\"wanted\":[0]}");
        assertThat(ask.apply("ref-bytes", "900000000000000000")).contains("disk is too small");
        assertThat(editor.post("/admin/imports/files", Map.of("ref-file", "5 7 p/a.jpg"))
                        .source())
                .contains("problem");
        assertThat(editor.open("/admin/imports").text()).contains("One file has arrived");
        assertThat(loggedIn(Role.EDITOR)
                        .open("/admin/imports?batch=new")
                        .press("Preview")
                        .alert())
                .contains("Choose a file");
    }

    @Test
    void copyingLinkedPicturesRefusesThisMachine() {
        api.send(
                "POST",
                "/collections/" + slug() + "/items",
                "{'name':'Jug','imageUrl':'" + address() + "/assets/icon.svg'}");

        admin.open(table).follow("Copy linked pictures here").press("Copy linked pictures here");

        assertThat(admin.texts(".failures li"))
                .singleElement()
                .asString()
                .contains("Jug", "not on the public internet");
    }

    @Test
    void aVariantsStockNumberFindsItsProductAndAKeyOfTheFirstStillHolds() {
        addField("SKU", "Text");
        addItem("", "Shirt", "SKU=SH-M");
        byte[] sheet = "ID,Model,SKU,Parent\n1,Shirt,SH-M,\n2,,SH-L7,id:1\n".getBytes(UTF_8);

        assertThat(api.upload("/imports?key=SKU&collection=" + slug(), sheet).body())
                .contains("\"created\":0", "\"updated\":1");
        assertThat(api.upload("/imports?key=SKU&collection=" + slug(), sheet).body())
                .contains("\"created\":0", "\"unchanged\":1");

        assertThat(listed("?q=SH-L7")).containsExactly("Shirt");
        assertThat(send("filename=SH-L7.png", Pictures.unique(101))).contains("'attached':1");
    }

    @Test
    void filesPastAnItemsLimitAreReportedWithThatLimit() throws IOException {
        addItem("", "Jug");
        Object[] entries = IntStream.rangeClosed(1, 105)
                .boxed()
                .flatMap(at -> Stream.of("Jug/" + at + ".png", Pictures.unique(20)))
                .toArray();

        assertThat(send("filename=all.zip", Documents.zip(entries)))
                .contains("'attached':100", "“Jug” has no room for 5 of its files, as an item can have up to 100.");
        assertThat(admin.open("/admin/imports/" + sql.number("select max(id) from import"))
                        .text())
                .contains("can have up to 100");
    }
}
