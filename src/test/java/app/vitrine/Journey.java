package app.vitrine;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.Chromium;
import app.vitrine.support.Pictures;
import app.vitrine.support.ServerTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openqa.selenium.Keys;

/** A new owner's first ten minutes, in a real browser. */
record Journey(Chromium browser, Path folder) {
    void walk(String setupLink) throws IOException {
        browser.open(setupLink);
        setUp();
        addABike();
        addACollection();
        importASpreadsheet();
        browser.follow("Admin").follow("Settings").follow("Security").inspect("security");
        if (browser.runsScripts()) {
            browser.tick("Ask for a proof").press("Save");
        }
        assertThat(browser.follow("Backups")
                        .press("Back up now")
                        .inspect("backups")
                        .texts(".notice"))
                .containsExactly("The backup was made and checked.");
        browser.follow("Audit log")
                .inspect("audit")
                .follow("owner")
                .inspect("account")
                .follow("Set up two-step login")
                .inspect("two-step");
        browser.press("Log out");
        joinAndWrite();

        assertThat(browser.complaints()).isEmpty();
    }

    private void setUp() throws IOException {
        browser.inspect("setup")
                .fill("Site name", "Ridgeway Motorcycle Club")
                .choose("Who can join?", "Anyone, as an author")
                .tick("Add sample content");
        browser.fill("Username", "owner")
                .fill("Password", ServerTest.PASSWORD)
                .fill("Confirm password", ServerTest.PASSWORD)
                .press("Create site");
        browser.follow("Admin")
                .inspect("dashboard")
                .follow("Settings")
                .fill("Introduction", "Old bikes, kept running.")
                .press("Save")
                .inspect("settings");
        assertThat(browser.follow("Ridgeway Motorcycle Club").inspect("home").texts(".hero p"))
                .containsExactly("Old bikes, kept running.");
    }

    private void addABike() throws IOException {
        browser.follow("Admin")
                .follow("Add bike")
                .fill("Maker", "honda")
                .fill("Model", "Gold Wing")
                .fill("Year", "75")
                .press("Save");
        assertThat(browser.inspect("item-form").texts(".problem")).containsExactly("Enter a year from 1900 to 2100.");
        browser.fill("Year", "1975").press("Save").inspect("item-table");

        browser.follow("Bikes")
                .inspect("cards")
                .open(browser.url() + "?maker=Honda")
                .fill("Search bikes", "goldwing")
                .narrowBy("Search");
        assertThat(browser.texts(".card h2")).containsExactly("Honda Gold Wing");
        assertThat(browser.follow("Honda Gold Wing").inspect("item").texts(".facts dd"))
                .contains("1975");
    }

    private void addACollection() throws IOException {
        browser.follow("Admin")
                .follow("Collections")
                .follow("New collection")
                .fill("Collection name", "Flags")
                .press("Save");
        browser.follow("Add field")
                .fill("Label", "Cloth")
                .choose("Type", "Choice")
                .fill("Choices", "Silk\nWool")
                .tick("Offer as a filter")
                .inspect("field")
                .press("Save")
                .inspect("collection");
        Path[] files = {
            Pictures.quarters(folder.resolve("front.png"), 900, 600),
            Pictures.quarters(folder.resolve("back.jpg"), 600, 900)
        };
        browser.follow("Add flag")
                .fill("Name", "Harlequin")
                .choose("Cloth", "Wool")
                .attach("Add pictures", files);
        if (browser.runsScripts()) {
            browser.await(".picture-row + .picture-row");
        } else {
            browser.press("Save");
        }
        browser.fill("Alt text", "The front")
                .show("#pictures")
                .inspect("pictures")
                .press("Save")
                .follow("Media")
                .inspect("media");

        browser.follow("Flags").inspect("flags").follow("Harlequin").inspect("gallery");
        assertThat(browser.visiblePictures(".gallery figure > a img")).containsExactly("The front");
        browser.type("#picture-1", Keys.ARROW_RIGHT);
        assertThat(browser.visiblePictures(".gallery figure > a img")).containsExactly("Harlequin");
        assertThat(browser.searchTheSite("harle").inspect("search").texts("mark"))
                .containsExactly("Harlequin");
    }

    private void importASpreadsheet() throws IOException {
        Path file = Files.writeString(
                folder.resolve("Cameras.csv"), "Brand;Model;Price\nLeica;M3;€ 1.450\nNikon;F;€ 390\nTotal;;€ 1.840\n");
        browser.follow("Admin")
                .follow("Import a spreadsheet and photos")
                .inspect("import")
                .attach("Files", file, Pictures.quarters(folder.resolve("Leica M3.jpg"), 640, 480))
                .press("Preview");
        browser.inspect("import-preview").press("Import").inspect("import-done").press("Publish the collection");
        assertThat(browser.texts(".card h2")).containsExactly("Leica M3", "Nikon F");
        assertThat(browser.visiblePictures(".card img")).containsExactly("Leica M3");
    }

    private void joinAndWrite() throws IOException {
        browser.follow("Register").inspect("register").fill("Username", "rider").fill("Email", "rider@example.org");
        browser.fill("Password", ServerTest.PASSWORD)
                .fill("Confirm password", ServerTest.PASSWORD)
                .press("Register")
                .press("Log out");
        browser.follow("Log in")
                .inspect("login")
                .fill("Username", "rider@example.org")
                .fill("Password", ServerTest.PASSWORD)
                .press("Log in");

        browser.follow("Write")
                .fill("Title", "First ride")
                .fill("Body", "Twelve of us set out for the coast. It **rained**, and nobody minded.")
                .inspect("write")
                .fill("Body", "It **rained**. " + "Long".repeat(60));
        if (browser.runsScripts()) {
            useTheEditorsComforts();
        } else {
            assertThat(browser.texts("#tools button"))
                    .as("the buttons that need a script")
                    .containsOnly("");
            assertThat(browser.press("Preview").texts("#preview strong")).containsExactly("rained");
            assertThat(browser.press("Publish").texts(".prose strong")).containsExactly("rained");
        }
        assertThat(browser.follow("Blog").inspect("blog").texts(".posts h2"))
                .startsWith("First ride")
                .hasSize(4);
    }

    private void useTheEditorsComforts() throws IOException {
        // As if the tab had been closed.
        browser.open(browser.url());
        assertThat(browser.texts("#autosave span").get(0)).contains("brought back");
        browser.click("#tools .items")
                .click("button.pick")
                .click("#do-preview")
                .await("#preview strong")
                .inspect("editor")
                .press("Publish");
        assertThat(browser.inspect("post").texts(".prose strong")).containsExactly("rained");
        assertThat(browser.texts(".embedded a")).containsExactly("Honda Gold Wing");
        browser.back().press("Publish");
        assertThat(browser.texts(".prose strong"))
                .as("the same post again; the blog's count follows")
                .containsExactly("rained");
        assertThat(browser.follow("Write").texts("#autosave span")).containsExactly("");
    }
}
