package app.vitrine;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Chromium;
import app.vitrine.support.PageTest;
import app.vitrine.support.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the scripts add to the editor of posts, in a real browser. */
@Tag("browser")
class EditorScriptsIT extends PageTest {
    private static final String TITLE = "document.getElementById('title').value";
    private static final String BODY = "document.getElementById('body').value";

    private final Chromium browser = new Chromium(Chromium.Use.MOUSE);

    @BeforeEach
    void logIn() {
        browser.open(address() + "/write")
                .fill("Username", newUser(Role.AUTHOR))
                .fill("Password", PASSWORD)
                .press("Log in");
    }

    @AfterEach
    void close() {
        browser.close();
    }

    @Test
    void eachTabKeepsItsOwnNewPost() {
        browser.fill("Title", "First");

        Runnable toFirstTab = browser.openTab(address() + "/write");
        assertThat(browser.evaluate(TITLE)).isEqualTo("");
        assertThat(browser.fill("Title", "Second").open(address() + "/write").evaluate(TITLE))
                .isEqualTo("Second");
        browser.fill("Body", "Text").press("Save draft");

        toFirstTab.run();
        assertThat(browser.open(address() + "/write").evaluate(TITLE)).isEqualTo("First");
    }

    @Test
    void anEmptyFormOffersWhatOtherTabsHaveNotSaved() {
        browser.fill("Title", "Left behind").open("about:blank").openTab(address() + "/write");
        assertThat(browser.texts("#post .caution:not([hidden]) span"))
                .singleElement()
                .asString()
                .contains("“Left behind”");

        browser.click("#post .caution:not([hidden]) .restore");

        assertThat(browser.evaluate(TITLE)).isEqualTo("Left behind");
        browser.fill("Body", "Text").press("Save draft");
        assertThat(browser.evaluate("localStorage.length")).isEqualTo(0L);
    }

    @Test
    void eachPictureOrItemThatIsPickedOrDroppedIsAParagraphOfItsOwn(@TempDir Path folder) throws IOException {
        long bike = addBike(loggedIn(Role.EDITOR), "Honda", unique("Cub"));
        browser.gestures().dropOn("#body", Files.write(folder.resolve("a.png"), Pictures.unique(101)));
        browser.until(BODY + ".includes('-101.')");

        browser.click("#tools .pictures").click("dialog .pick").type("#body", "Words");
        browser.click("#tools .pictures").click("dialog .pick");
        browser.click("#tools .items").click("dialog .pick");

        assertThat(browser.evaluate(BODY + ".replace(/[(].*?[)]/g, '(…)')"))
                .isEqualTo("![](…)\n\n![Words](…)\n\n![](…)\n\n" + BIKES + "/" + bike + "\n\n");
        assertThat(browser.complaints()).isEmpty();
    }
}
