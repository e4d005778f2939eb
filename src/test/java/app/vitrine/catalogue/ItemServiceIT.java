package app.vitrine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ServiceTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ItemServiceIT extends ServiceTest {
    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemService items;

    @Inject
    private MakerService makers;

    private long add(String year, String imageUrl) {
        return items.add(
                catalogue.collection("bikes"), new ItemDraft("Honda", "CB", Map.of("year", year), imageUrl, ""));
    }

    @Test
    void anAuthorCannotChangeTheCatalogue() {
        become(Role.AUTHOR);
        CollectionDefinition bikes = catalogue.collection("bikes");

        assertDenied(() -> add("", ""));
        assertDenied(() -> items.delete(bikes, 1));
        assertDenied(() -> makers.merge(bikes, 1, 2));
    }

    @Test
    void aYearIsFrom1900To2100() {
        become(Role.EDITOR);

        assertThat(List.of(add("1900", ""), add(" 2100 ", ""))).doesNotHaveDuplicates();
        for (String year : List.of("1899", "2101", "19x9", "-1969", "99999999999")) {
            assertInvalid(() -> add(year, ""), "field-year", "1900 to 2100");
        }
    }

    @Test
    void anImageUrlIsHttpOrHttps() {
        become(Role.EDITOR);

        assertThat(List.of(add("", "http://a.example/b c.jpg"), add("", "HTTPS://münchen.example/a|b")))
                .doesNotHaveDuplicates();
        for (String url : List.of(
                "javascript:alert(1)",
                "data:image/png,x",
                "ftp://a.example/b",
                "//a.example/b",
                "a.jpg",
                "https://",
                "https:///a")) {
            assertInvalid(() -> add("", url), "imageUrl", "http");
        }
    }
}
