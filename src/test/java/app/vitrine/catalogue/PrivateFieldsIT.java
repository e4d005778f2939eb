package app.vitrine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.CollectionTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PrivateFieldsIT extends CollectionTest {
    private long item;

    @BeforeEach
    void addSecrets() {
        addField("Donor", "Text", "Who can see it=Staff only", "Show on cards", "Offer as a filter");
        addField("Paid", "Money", "Who can see it=Staff only", "Show on cards", "Offer as a filter");
        item = addItem("A", "One", "Donor=Żelazny", "Paid=987");
        addItem("B", "Two", "Paid=1");
    }

    @Test
    void noPublicPageHoldsThemNotEvenForAnAdmin() {
        for (String path :
                List.of("/", list, list + "/" + item, list + "?q=one", list + "/by/maker", "/search?q=one")) {
            assertThat(admin.open(path).status()).isEqualTo(200);
            assertThat(admin.source())
                    .as(path)
                    .doesNotContain("elazny", "Donor", "Paid")
                    .doesNotContainPattern("\\W987\\W");
        }
        assertThat(admin.get(list + "/by/donor").status()).isEqualTo(404);
    }

    @Test
    void theyCannotBeGuessedBySearchingFilteringOrSorting() {
        assertThat(searched("zelazny")).isEmpty();
        assertThat(listed("?q=zelazny")).isEmpty();
        for (String query :
                List.of("?donor=Żelazny", "?paid_from=500", "?paid=1", "?sort=paid", "?sort=-paid", "?id=" + item)) {
            assertThat(listed(query)).as(query).containsExactly("A One", "B Two");
        }
    }

    @Test
    void theAdminTableShowsSearchesFiltersAndSortsByThem() {
        assertThat(admin.open(table + "?q=zelaz").texts("tbody .value")).containsExactly("Żelazny", "987");
        assertThat(admin.open(table + "?paid_to=5").texts("tbody th")).containsExactly("Two");
        assertThat(admin.open(table).follow("Paid").texts("tbody th")).containsExactly("Two", "One");
    }

    @Test
    void theSearchFollowsAFieldIntoTheOpenAndBack() {
        admin.open(design).follow("Donor").choose("Who can see it", "Everyone").press("Save");
        assertThat(searched("zelazny")).containsExactly("A One");

        admin.follow("Donor").choose("Who can see it", "Staff only").press("Save");
        assertThat(searched("zelazny")).isEmpty();
        assertThat(anonymous().open(list + "?q=one").source()).doesNotContain("elazny");
    }

    @Test
    void aMembersTokenGetsNoCommentFromADescription() {
        long id = addItem("Fender", "Noted", "Description=A *fine* one. <!-- Paid 300 -->");
        String collection = list.replace("/catalogue", "/collections");
        ApiClient member = ApiClient.of(loggedIn(Role.MEMBER));

        assertThat(member.get(collection + "/items/" + id).json().getString("description"))
                .isEqualTo("A *fine* one.");
        assertThat(member.get(collection + "/export.csv").body())
                .contains("A *fine* one.")
                .doesNotContain("Paid 300");
        assertThat(ApiClient.of(admin).get(collection + "/export.csv").body()).contains("Paid 300");
    }
}
