package app.vitrine.transfer.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.Browser;
import app.vitrine.support.Documents;
import app.vitrine.support.Pictures;
import app.vitrine.transfer.sheet.PictureWorkbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PhotoImportIT extends PhotoImportTest {
    private Path stockZip() throws IOException {
        return file(
                "stock.zip",
                Documents.zip(
                        "Stock/list.csv",
                        "Model,Stock no\nJug,A7\nBowl,A70\nCup,A8\n",
                        "Stock/photos/A7_10.jpg",
                        Pictures.unique(103),
                        "Stock/photos/a7 (2).JPG",
                        Pictures.unique(102),
                        "Stock/photos/A7.jpg",
                        Pictures.unique(101),
                        "Stock/photos/A70-back.jpg",
                        Pictures.unique(104),
                        "Stock/photos/IMG_1.jpg",
                        Pictures.unique(105),
                        "Stock/photos/A8.jpg",
                        "no picture",
                        "Stock/photos/Thumbs.db",
                        "x",
                        "__MACOSX/Stock/._list.csv",
                        "x",
                        "Stock/.DS_Store",
                        "x"));
    }

    @Test
    void aZipWithItsSheetIsPreviewedImportedAndUndone() throws IOException {
        preview(stockZip());

        assertThat(admin.texts(".file-report summary"))
                .containsExactly("One file could not be used", "One file has no item", "One item has no picture");
        assertThat(admin.text())
                .contains("4 files are matched by “Stock no”", "“A8.jpg” is not a picture")
                .doesNotContain("Thumbs", "MACOSX");
        assertThat(admin.attributes(".matched img", "alt")).containsExactly("Jug", "Jug", "Jug", "Bowl");
        assertThat(listed("")).isEmpty();

        String report = admin.press("Import").path();

        assertThat(picturesOf("Jug")).containsExactly("101", "102", "103");
        assertThat(admin.open(table).attributes(".mini img", "alt")).containsExactly("Bowl", "Jug");
        assertThat(admin.text()).contains("One file waits for an item");
        assertThat(admin.follow("No picture").texts("tbody th")).containsExactly("Cup");

        admin.open(report).follow("Undo the import").press("Undo the import");

        assertThat(listed("")).isEmpty();
        assertThat(admin.open(table + "/tray").text()).contains("The tray is empty");
    }

    @Test
    void aRepeatAddsNothing() throws IOException {
        Path zip = stockZip();
        preview(zip).press("Import");
        admin.open(table + "/tray")
                .follow("Give to an item Stock/photos/IMG_1.jpg")
                .press("Cup A8");

        admin.open("/admin/imports").attach("Files", zip).press("Preview");

        assertThat(admin.notice()).contains("imported before");
        assertThat(admin.text()).contains("5 files are in the collection already", "nothing new to import");
    }

    @Test
    void aSheetThatHasGrownUpdatesByItsIdentifier() throws IOException {
        Path first = file("A7.png", Pictures.unique(101));
        preview(sheet("Model,Stock no\nJug,A7\n"), first).press("Import");

        preview(sheet("Model,Stock no\nJug,A7\nBowl,A8\n"), first, file("A8.png", Pictures.unique(102)))
                .press("Import");

        assertThat(listed("")).containsExactly("Bowl", "Jug");
        assertThat(picturesOf("Jug")).containsExactly("101");
        assertThat(picturesOf("Bowl")).containsExactly("102");

        preview(sheet("Model,Stock no\nJug,A7\nDish,A8\n")).press("Import");

        assertThat(listed("")).containsExactly("Dish", "Jug");
    }

    @Test
    void itemsWaitForTheFilesThatTheirSheetNames() throws IOException {
        String name = unique("Pots");
        admin.open("/admin/imports")
                .attach(
                        "Files",
                        file(
                                name + ".csv",
                                "Name,Ref. pic,File\nJug,C:\\Private\\b.JPG; a.jpg,b.JPG\nBowl,c.jpg,c.jpg\n"
                                        .getBytes(UTF_8)))
                .press("Preview");
        assertThat(admin.text()).contains("3 files that the sheet names are missing");
        admin.press("Import");
        Path[] later = {file("a.jpg", Pictures.unique(101)), file("b.jpg", Pictures.unique(102))};

        withImported(() -> {
            String pots = "/catalogue/" + name.toLowerCase(Locale.ROOT);
            assertThat(anonymous().open(pots).follow("Jug").source()).doesNotContain("Private");

            String report = admin.open("/admin/imports")
                    .attach("Files", later)
                    .press("Preview")
                    .press("Import")
                    .path();

            assertThat(admin.text()).contains("One file that the sheet names is missing");
            assertThat(anonymous().open(pots).follow("Jug").attributes(".gallery figure img", "width"))
                    .containsExactly("102", "101");
            admin.open(report + "/undo").press("Undo the import");
            assertThat(anonymous().open(pots).follow("Jug").texts(".gallery")).isEmpty();
        });
        assertThat(admin.open("/admin").text()).doesNotContain(name);
    }

    @Test
    void undoingFilesLeavesEarlierPicturesAndLaterEdits() throws IOException {
        addItem("", "Jug");
        long bowl = addItem("", "Bowl");
        preview(file("Jug.png", Pictures.unique(101))).press("Import");
        String report = preview(file("Jug 2.png", Pictures.unique(102)), file("bowl.png", Pictures.unique(103)))
                .press("Import")
                .path();
        admin.open(table + "/" + bowl).fill("Caption", "Later").press("Save");

        admin.open(report + "/undo").press("Undo the import");

        assertThat(picturesOf("Jug")).containsExactly("101");
        assertThat(picturesOf("Bowl")).containsExactly("103");
    }

    @Test
    void aPreviewThatIsOutOfDateIsShownAgain() throws IOException {
        addItem("", "Jug");
        String page = preview(file("Jug.png", Pictures.unique(101))).path();
        addItem("", "Jug");

        assertThat(admin.open(page).press("Import").text()).contains("One file has no item");
        assertThat(anonymous().open(list).texts(".card img")).isEmpty();
    }

    @Test
    void photosAloneMakeACollection() throws IOException {
        String name = unique("Vases");
        admin.open("/admin/imports")
                .attach(
                        "Files",
                        file(
                                name + ".zip",
                                Documents.zip(
                                        "Teal_urn.png",
                                        Pictures.unique(101),
                                        "Teal_urn back.png",
                                        Pictures.unique(102),
                                        "Odd|one, a.jpg copy.png",
                                        Pictures.unique(103))))
                .press("Preview")
                .press("Import");

        withImported(() -> {
            Browser reader = anonymous().open("/catalogue/" + name.toLowerCase(Locale.ROOT));
            assertThat(reader.attributes(".card img", "alt")).containsExactly("Odd|one, a.jpg copy", "Teal urn");
            assertThat(reader.follow("Teal urn").attributes(".gallery figure img", "width"))
                    .containsExactly("101", "102");
        });
    }

    @Test
    void theTraysFilesGoToItemsBecomeItemsOrLeave() throws IOException {
        addItem("", "Jug");
        preview(
                        file("a.png", Pictures.unique(101)),
                        file("Blue_bowl.png", Pictures.unique(102)),
                        file("c.png", Pictures.unique(103)),
                        file("Dish.png", Pictures.unique(104)))
                .press("Import");
        sql.update("update picture set uploaded_at = 0 where id in (select picture_id from tray_file)");
        admin.open("/admin/media?show=unused");
        assertThat(admin.text()).doesNotContain("Blue_bowl.png");

        admin.open(table)
                .follow("Open the tray")
                .follow("Give to an item a.png")
                .press("Jug");
        admin.follow("Make a new item Blue_bowl.png").press("Save");
        admin.open(table + "/tray");
        Map<String, String> removal = new HashMap<>(admin.fieldsOf("Remove the ticked files"));
        removal.put("ref-file", sql.text("select max(picture_id) from tray_file where path = 'c.png'"));
        admin.post(table + "/tray", removal)
                .open(table + "/tray")
                .press("Make new items")
                .press("Import");

        assertThat(anonymous().open(list).attributes(".card img", "width")).containsExactly("102", "104", "101");
        assertThat(listed("")).containsExactly("Blue bowl", "Dish", "Jug");
        assertThat(admin.open(table + "/tray").text()).contains("The tray is empty");
    }

    @Test
    void picturesInAWorkbooksCellsGoToTheirRows() throws IOException {
        preview(file(
                        "stock.xlsx",
                        PictureWorkbook.of(Pictures.unique(101), Pictures.unique(102), Pictures.unique(103))))
                .press("Import");

        assertThat(anonymous().open(list).attributes(".card img", "width")).containsExactly("102", "103", "101");
        assertThat(anonymous().open(list).follow("Cup").text()).doesNotContain("DISPIMG", "Photo");
        assertThat(admin.open(table + "/tray").text()).contains("The tray is empty");
    }

    @Test
    void anExportWithPicturesImportsAsTheSameCatalogue() throws IOException {
        addField("Shelf", "Text", "Who can see it=Staff only");
        addField("Height", "Decimal", "Unit=cm");
        String form = table + "/" + addItem("Ames", "Jug", "Shelf=Attic 3", "Height=1.250");
        admin.open(form)
                .attach("Add pictures", file("a.png", Pictures.unique(101)), file("b.png", Pictures.unique(102)))
                .press("Save");
        admin.fill("Caption a.png", "The spout")
                .fill("Alt text a.png", "A jug")
                .choose("Rotate b.png", "90°")
                .press("Save");
        String before = anonymous()
                .open(list)
                .follow("Ames Jug")
                .texts(".item dl, figcaption")
                .toString();
        byte[] export = admin.open(table).follow("ZIP with pictures").content().readAllBytes();
        String name = unique("Copy");

        admin.open("/admin/imports")
                .attach("Files", file("export.zip", export))
                .press("Preview")
                .choose("Import into", "A new collection")
                .fill("Collection name", name)
                .press("Update preview")
                .press("Import");

        withImported(() -> {
            Browser reader = anonymous()
                    .open("/catalogue/" + name.toLowerCase(Locale.ROOT))
                    .follow("Ames Jug");
            assertThat(reader.texts(".item dl, figcaption").toString())
                    .isEqualTo(before)
                    .contains("1.25", "The spout", "Builder")
                    .doesNotContain("Attic");
            assertThat(reader.attributes(".gallery figure img", "width")).containsExactly("101", "30");
            assertThat(reader.attributes(".gallery figure img", "alt")).startsWith("A jug");
        });
    }

    @Test
    @Tag("shared-data")
    void theWatkinsSheetAndFolderNeedNoCorrection() throws IOException {
        Path watkins = Path.of(System.getProperty("shared.data"), "owners", "watkins");
        List<Path> files = new ArrayList<>(List.of(watkins.resolve("Mine photographs.csv")));
        try (Stream<Path> photos = Files.list(watkins.resolve("photos"))) {
            photos.forEach(files::add);
        }

        admin.open("/admin/imports")
                .attach("Files", files.toArray(Path[]::new))
                .press("Preview")
                .press("Import");

        withImported(() -> assertThat(sql.number("""
                select count(*) from item_picture join picture p on p.id = picture_id
                join item_value v using (item_id) join field f on f.id = field_id
                where f.label = 'Identifier' and p.name = v.value || '.jpg'""")).isEqualTo(80));
    }
}
