package app.vitrine.home;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import app.vitrine.support.Pictures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HomeIT extends CollectionTest {
    @AfterEach
    void removeTheCover() {
        sql.update("update site set cover_id = null, logo_id = null, look = 'GALLERY'");
    }

    @Test
    void theOwnerPicksACoverALookAndFeaturedItems(@TempDir Path folder) throws IOException {
        long picked = addItem("Fender", "Mustang");
        addItem("Gibson", "SG");
        admin.open("/admin/settings")
                .choose("Look", "Club: friendly and plain")
                .attach("Cover", Pictures.quarters(folder.resolve("cover.png"), 314, 200))
                .attach("Logo", Pictures.quarters(folder.resolve("logo.png"), 315, 200))
                .press("Save");
        admin.open(list + "/" + picked).press("Feature on the home page");
        Browser reader = anonymous().open("/");

        assertThat(reader.attributes(".brand img, .hero img", "width")).containsExactly("315", "314");
        assertThat(reader.attributes("html", "data-look")).containsExactly("CLUB");
        assertThat(reader.texts(".card h3")).containsExactly("Fender Mustang");

        admin.open(design).choose("Who can see it", "Staff only").press("Save");
        assertThat(reader.open("/").text()).doesNotContain("Featured", "Mustang");
    }

    @Test
    void anEmptyCollectionShowsOnlyToEditors() {
        for (String path : List.of("/", "/sitemap.xml")) {
            assertThat(anonymous().get(path).source()).doesNotContain(list);
        }
        assertThat(admin.open("/").attributes(".masthead a", "href")).contains("/club" + list);

        addItem("Fender", "Mustang");
        assertThat(anonymous().open("/").attributes(".masthead a", "href")).contains("/club" + list);
    }

    @Test
    void aMenuOfManyCollectionsFolds() {
        ApiClient api = ApiClient.of(admin);
        List<String> slugs = Stream.generate(() -> unique("folded")).limit(4).toList();
        slugs.forEach(slug -> api.send("POST", "/collections", "{'name': '" + slug + "'}"));

        assertThat(admin.open("/").texts(".submenu a")).containsAll(slugs);
        slugs.forEach(slug -> sql.update("delete from collection where slug = ?", slug));
    }

    @Test
    void aTileServersAddressMustHaveItsPlaceholders() {
        for (String address :
                List.of("https://example.org/tiles", "javascript:{z}{x}{y}", "https://example.org/{z}/{x}/{y}?{key}")) {
            assertThat(admin.open("/admin/settings")
                            .fill("Tile server", address)
                            .press("Save")
                            .problem("Tile server"))
                    .contains("{z}/{x}/{y}");
        }
    }
}
