package app.vitrine.catalogue.field;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SellingIT extends CollectionTest {
    private final String word = unique("z").replaceAll("\\d", "q");
    private ApiClient api;
    private String path;
    private long mustang;

    @BeforeEach
    void sell() {
        addField("Price", "Money", "Unit=€", "Show on cards", "Offer as a filter");
        mustang = addItem("Fender", "Mustang", "Price=98765", "Description=" + word);
        addItem("Fender", "Bronco", "Price=500");
        addItem("Gibson", "SG", "Price=100000");
        api = ApiClient.of(admin);
        path = list.replace("/catalogue", "/collections");
        assertThat(api.send("PATCH", path, "{'selling': true}").json().getBoolean("selling"))
                .isTrue();
    }

    private void markSold() {
        assertThat(api.send("PATCH", path + "/items/" + mustang, "{'version': 1, 'availability': 'sold'}")
                        .json()
                        .getString("availability"))
                .isEqualTo("sold");
    }

    @Test
    void oneClickOrABulkActionMarksItemsWhichShowsOnCardsAndFilters() {
        assertThat(listed("?availability=available")).hasSize(3);

        assertThat(admin.open(table).press("Reserved").notice()).isEqualTo("Fender Bronco: Reserved.");
        admin.tick("Select Gibson SG", true).choose("Action", "Mark as sold").press("Apply to selected");

        assertThat(anonymous().open(list).texts(".card .badge")).containsExactly("Reserved", "Sold");
        assertThat(anonymous().open(list).follow("Sold 1").texts(".card h2")).containsExactly("Gibson SG");
        assertThat(api.get(path + "/items?availability=reserved").json().getInt("total"))
                .isEqualTo(1);
    }

    @Test
    void theOfferHasThePriceAndTheAvailability() {
        markSold();
        Browser reader = anonymous().open(list + "/" + mustang);

        assertThat(reader.texts(".offer > *")).containsExactly("€98,765", "Sold");
        assertThat(reader.source())
                .contains("\"offers\":{\"@type\":\"Offer\",\"availability\":\"https://schema.org/SoldOut\","
                        + "\"price\":\"98765\",\"priceCurrency\":\"EUR\"}");
    }

    @Test
    void aSoldItemsHiddenPriceCannotBeSeenFoundFilteredOrSortedBy() {
        markSold();
        admin.open(design + "/selling").tick("Sold items keep", false).press("Save");

        for (String page :
                List.of("/", list, list + "?view=table", list + "/" + mustang, list + "/print", "/search?q=" + word)) {
            assertThat(anonymous().get(page).source()).as(page).doesNotContain("98765", "98,765");
        }
        assertThat(ApiClient.of(loggedIn(Role.MEMBER)).get(path + "/items").body())
                .contains("Mustang")
                .doesNotContain("98765");
        assertThat(listed("?q=98765")).isEmpty();
        assertThat(listed("?price_from=1000")).containsExactly("Gibson SG");
        assertThat(listed("?sort=price")).containsExactly("Fender Bronco", "Gibson SG", "Fender Mustang");
        assertThat(admin.open(table + "/" + mustang).value("Price")).isEqualTo("98765");
    }

    @Test
    void soldItemsCanLeaveTheListsWhileTheirAddressesWork() {
        api.send("PATCH", path, "{'soldListed': false}");
        markSold();
        admin.open(table).tick("Select all", true).choose("Action", "Publish").press("Apply to selected");

        assertThat(listed("")).containsExactly("Fender Bronco", "Gibson SG");
        assertThat(searched(word)).isEmpty();
        assertThat(anonymous().open(list).follow("Fender Bronco").texts(".related h3"))
                .isEmpty();
        assertThat(anonymous().open(list + "/" + mustang).texts(".offer .badge"))
                .containsExactly("Sold");

        api.send("PATCH", path, "{'selling': false}");
        assertThat(searched(word)).containsExactly("Fender Mustang");
        assertThat(api.send("PATCH", path + "/items/" + mustang, "{'version': 2, 'availability': 'sold'}")
                        .faults())
                .containsExactly("availability");
        api.send("PATCH", path, "{'selling': true}");
        assertThat(listed("")).as("it was not forgotten").hasSize(2);
    }

    @Test
    void anExportComesBackUnchanged() {
        markSold();

        assertThat(api.upload(
                                "/imports?collection=" + list.replace("/catalogue/", ""),
                                api.download(path + "/export.csv"))
                        .json()
                        .getInt("unchanged"))
                .isEqualTo(3);
    }
}
