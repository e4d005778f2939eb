package app.vitrine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Chromium;
import app.vitrine.support.CollectionTest;
import app.vitrine.support.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** What the scripts add to pictures, in a real browser. */
@Tag("browser")
class PhotoScriptsIT extends CollectionTest {
    @TempDir
    private Path folder;

    private Chromium browser;

    @BeforeEach
    void logIn() {
        browser = new Chromium(Chromium.Use.MOUSE);
        browser.open(address() + "/login")
                .fill("Username", newUser(Role.ADMIN))
                .fill("Password", PASSWORD)
                .press("Log in");
    }

    @AfterEach
    void close() {
        browser.close();
    }

    private Path file(String path, byte[] content) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.write(folder.resolve(path), content);
    }

    private void dropAndPreview() {
        browser.open(address() + table)
                .follow("Import")
                .drop(folder)
                .await(".picked li + li")
                .press("Preview");
    }

    @Test
    void aDroppedFolderIsImportedAndASecondDropSendsOnlyTheRest() throws IOException {
        file("stock.csv", "Model,Stock no\nJug,A7\nBowl,A8\n".getBytes(UTF_8));
        Path first = file("A7/IMG_1.png", Pictures.unique(101));
        file("A7/Thumbs.db", new byte[1]);
        dropAndPreview();
        // Were it sent again, it would now be refused.
        FileTime modified = Files.getLastModifiedTime(first);
        Files.setLastModifiedTime(Files.write(first, new byte[(int) Files.size(first)]), modified);
        file("A8/IMG_1.png", Pictures.unique(102));
        file("stray.png", Pictures.unique(103));

        dropAndPreview();

        assertThat(browser.texts(".file-report summary")).containsExactly("One file has no item");
        assertThat(browser.faults()).isEmpty();
        browser.press("Import");
        assertThat(anonymous().open(list).attributes(".card img", "width")).containsExactly("102", "101");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aSheetAndItsPhotosCanBeDroppedAsLooseFiles() throws IOException {
        browser.open(address() + table)
                .follow("Import")
                .drop(
                        file("stock.csv", "Model,Photo\nBowl,b.png\nJug,a.png\n".getBytes(UTF_8)),
                        file("a.png", Pictures.unique(101)),
                        file("b.png", Pictures.unique(102)))
                .await(".picked li + li")
                .press("Preview")
                .press("Import");

        assertThat(anonymous().open(list).attributes(".card img", "width")).containsExactly("102", "101");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void picturesAreDroppedMovedAndRotatedAndThenOpenInTheViewer() throws IOException {
        browser.open(address() + table + "/new")
                .fill("Model", "Jug")
                .drop(
                        file("a.png", Pictures.unique(101)),
                        file("notes.txt", new byte[9]),
                        Pictures.quarters(folder.resolve("b.jpg"), 2000, 3000))
                .await(".picture-row + .picture-row");
        assertThat(browser.texts(".picked .problem")).singleElement().asString().contains("notes.txt");
        browser.type(".picture-row + .picture-row .handle", Keys.ARROW_UP);
        browser.click(".picture-row .rotate").fill("Caption", "The spout").press("Save");

        browser.open(address() + list)
                .follow("Jug")
                .click(".gallery figure > a")
                .await(".viewer img[src$='-2048.jpg']");

        assertThat(browser.texts(".viewer [role=status]")).containsExactly("1 / 2 · The spout");
        assertThat(browser.faults()).isEmpty();
        browser.gestures().swipe(-200);
        browser.await(".viewer img[src$='-101.jpg']").type(".stage", Keys.ARROW_LEFT);
        browser.await(".viewer img[src$='-2048.jpg']").click("[data-action=in]").await(".viewer img[src$='-3000.jpg']");
        assertThat(browser.complaints()).isEmpty();
    }
}
