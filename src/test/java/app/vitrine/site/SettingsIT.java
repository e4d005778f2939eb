package app.vitrine.site;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import app.vitrine.support.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsIT extends PageTest {
    @AfterEach
    void restoreTheSettings() {
        sql.update("update site set name = 'Vitrine', introduction = '', signup = 'AUTHORS', time_zone = 'UTC',"
                + " menu = '', footer = '', footer_html = '', logo_id = null, accent = '#0f6b5c'");
    }

    private Browser settings() {
        return loggedIn(Role.ADMIN).open("/admin/settings");
    }

    @Test
    void theNameAndIntroductionHeadTheHomePageAsText() {
        settings()
                .fill("Site name", "Bolts & <b>Nuts</b>")
                .fill("Introduction", "#{1+1} <i>hi</i>")
                .press("Save");

        assertThat(anonymous().open("/").texts("title, h1, .hero p"))
                .containsExactly("Bolts & <b>Nuts</b>", "Bolts & <b>Nuts</b>", "#{1+1} <i>hi</i>");
    }

    @Test
    void theLogoColourMenuAndFooterShowOnEveryPage(@TempDir Path folder) throws IOException {
        Browser admin = settings()
                .attach("Logo", Pictures.quarters(folder.resolve("logo.png"), 214, 80))
                .fill("Accent colour", "#aa0000")
                .fill("Footer", "[Legal](/pages/legal)")
                .fill("Menu", "Bad | javascript:x")
                .press("Save");
        assertThat(admin.problem("Menu")).contains("“Bad | javascript:x”");
        admin.fill("Menu", "News | /blog\nClub|https://example.org").press("Save");
        admin.open("/admin/media/clear").press("Delete");

        Browser reader = anonymous().open("/blog");
        assertThat(reader.attributes("nav[aria-label=Main] a, footer p a", "href"))
                .containsExactly("/club/blog", "https://example.org", "/club/pages/legal");
        assertThat(reader.attributes(".brand img", "width")).containsExactly("214");
        assertThat(reader.attributes("link[rel=stylesheet]", "href")).contains("/club/accent/aa0000");
        assertThat(reader.get("/accent/aa0000").source()).startsWith(":root{--accent:#aa0000;");
    }

    @Test
    void everyBadLineOfTheMenuIsNamed() {
        assertThat(settings()
                        .fill("Menu", "About\nNews | /blog\nShop | shop")
                        .press("Save")
                        .problem("Menu"))
                .contains("“About”, “Shop | shop”")
                .doesNotContain("News");
    }

    @Test
    void anSvgLogoIsRefusedWithWhatToUseInstead(@TempDir Path folder) throws IOException {
        Path logo = Files.writeString(folder.resolve("Logo.SVG"), "<svg width='1' height='1'/>");

        assertThat(settings().attach("Logo", logo).press("Save").texts("#logo .problem"))
                .singleElement()
                .asString()
                .contains("“Logo.SVG” is an SVG", "as a PNG");
    }

    @Test
    void aClosedSiteRefusesAlsoAFormThatWasAlreadyOpen() {
        String name = unique("late");
        Browser late = anonymous()
                .open("/register")
                .fill("Username", name)
                .fill("Email", name + "@example.org")
                .fill("Password", PASSWORD)
                .fill("Confirm password", PASSWORD);
        settings().choose("Who can join?", "Only people whom an admin adds").press("Save");

        assertThat(late.press("Register").status()).isEqualTo(403);
        assertThat(late.source()).doesNotContain(PASSWORD);
        assertThat(sql.number("select count(*) from account where username = ?", name))
                .isZero();
        assertThat(anonymous().open("/login").texts("a")).doesNotContain("Register");
    }

    @Test
    void datesAreShownInTheSitesTimeZone() {
        String title = unique("Late");
        Browser author = loggedIn(Role.AUTHOR);
        publish(author, title, "Text");
        sql.update(
                "update post set published_at = ? where title = ?",
                Instant.parse("2020-03-01T23:30:00Z").toEpochMilli(),
                title);

        settings().choose("Time zone", "Asia/Tokyo").press("Save");

        assertThat(author.open(author.path()).texts("time")).containsExactly("2 March 2020");
    }
}
