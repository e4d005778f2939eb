package app.vitrine;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.site.Look;
import app.vitrine.support.Browser;
import app.vitrine.support.Chromium;
import app.vitrine.support.PageTest;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The top of a page with a wide, transparent logo, a long name and a long menu, in a real browser. */
@Tag("browser")
class HeaderIT extends PageTest {
    private static final String DARK = "--blink-settings=preferredColorScheme=0";

    private final Chromium browser = new Chromium(Chromium.Use.MOUSE, DARK);
    private Browser admin;

    @BeforeEach
    void crowdTheHeader(@TempDir Path folder) throws IOException {
        Path logo = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(900, 120, BufferedImage.TYPE_INT_ARGB), "png", logo.toFile());
        admin = loggedIn(Role.ADMIN)
                .open("/admin/settings")
                .attach("Logo", logo)
                .fill("Menu", "News of the society | /blog\n".repeat(5))
                .press("Save");
    }

    @AfterEach
    void restore() {
        browser.close();
        sql.update("update site set name = 'Vitrine', menu = '', logo_id = null, look = 'GALLERY'");
    }

    @Test
    void onAPhoneNoWordOfTheNameBreaksAndTheHeaderHasAtMostThreeRows() {
        browser.resize(360);
        browser.open(address() + "/login")
                .fill("Username", newUser(Role.ADMIN))
                .fill("Password", PASSWORD)
                .press("Log in");
        for (String word : List.of("Museum", "Heimatmuseum", "Heimatmuseumsverein", "Feuerwehrmuseumsgemeinde")) {
            admin.fill("Site name", word).choose("Look", Look.SHOP.label()).press("Save");
            browser.open(address() + "/");

            assertThat(List.of(rowsOf(".brand span"), rowsOf("h1"), rowsOf(".masthead nav")))
                    .as(word)
                    .containsExactly(1L, 1L, 2L);
            assertThat(browser.overflow()).isEmpty();
        }
        assertThat(browser.faults()).isEmpty();
    }

    @Test
    void onADarkPageATransparentLogoStandsOnWhite() {
        assertThat(browser.open(address() + "/")
                        .evaluate("getComputedStyle(document.querySelector('.brand img')).backgroundColor"))
                .isEqualTo("rgb(255, 255, 255)");
    }

    /** On how many lines the contents of these elements stand. */
    private Object rowsOf(String selector) {
        return browser.evaluate("""
                [...document.querySelectorAll('%s')].flatMap(element => {
                  const range = new Range();
                  range.selectNodeContents(element);
                  return [...range.getClientRects()];
                }).reduce((rows, box) => rows.some(row => box.top < row && row < box.bottom)
                  ? rows : [...rows, box.top + box.height / 2], []).length""".formatted(selector));
    }
}
