package app.vitrine.transfer.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** A test that imports into its own collection, as an owner without JavaScript and as a script do. */
abstract class PhotoImportTest extends CollectionTest {
    @TempDir
    protected Path folder;

    protected Path file(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }

    protected Path sheet(String csv) throws IOException {
        return file("stock.csv", csv.getBytes(UTF_8));
    }

    protected String slug() {
        return list.substring(list.lastIndexOf('/') + 1);
    }

    protected Browser preview(Path... files) {
        return admin.open(table).follow("Import").attach("Files", files).press("Preview");
    }

    /** The widths of the pictures on the public page of the item of this name. */
    protected List<String> picturesOf(String name) {
        return anonymous().open(list).follow(name).attributes(".gallery figure img", "width");
    }

    /** Publishes the collection that an import has just made, runs the work, and undoes that import. */
    protected void withImported(Runnable work) {
        String report = admin.link("Report of the import");
        admin.press("Publish the collection");
        try {
            work.run();
        } finally {
            admin.open(report + "/undo").press("Undo the import");
        }
    }
}
