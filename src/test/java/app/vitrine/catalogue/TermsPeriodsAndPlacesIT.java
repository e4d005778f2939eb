package app.vitrine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.CollectionTest;
import jakarta.json.JsonObject;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TermsPeriodsAndPlacesIT extends CollectionTest {
    private String items() {
        return "/collections/" + list.replaceAll(".*/", "") + "/items";
    }

    @Test
    void termsAreFilterValuesThatAreSuggestedAndCanBeMerged() {
        addField("Subject", "Terms", "Offer as a filter");
        long first = addItem("", "One", "Subject=rivers; Ames, J.; Rivers");
        addItem("", "Two", "Subject=mills; streams");

        assertThat(listed("?subject=RIVERS")).containsExactly("One");
        assertThat(admin.open(table + "/new").attributes("datalist[id$=terms] option", "value"))
                .containsExactly("Ames, J.", "mills", "rivers", "streams");
        assertThat(ApiClient.of(admin).get(items() + "/" + first).body())
                .contains("\"subject\":[\"rivers\",\"Ames, J.\"]");

        admin.open(table + "/terms/subject")
                .follow("streams")
                .fill("Change to", "rivers")
                .press("Rename or merge");
        assertThat(admin.texts("tbody tr")).containsExactly("Ames, J. 1", "mills 1", "rivers 2");
        admin.open(table + "/edits").press("Undo");
        assertThat(listed("?subject=streams")).containsExactly("Two");
    }

    @Test
    void periodsShowAsWrittenAndSortAndFilterByTheirSpan() {
        addField("Made", "Period", "Offer as a filter");
        long undated = addItem("", "Undated", "Made=n.d.");
        Map.of("Circa", "c. 1950", "Decade", "1890s", "Range", "1901–05", "Coin", "44 BC")
                .forEach((name, made) -> addItem("", name, "Made=" + made));

        assertThat(listed("?sort=made")).containsExactly("Coin", "Decade", "Range", "Circa", "Undated");
        assertThat(listed("?sort=-made")).containsExactly("Circa", "Range", "Decade", "Coin", "Undated");
        assertThat(listed("?made_from=1895&made_to=1901")).containsExactly("Decade", "Range");
        assertThat(listed("?made_from=1905")).containsExactly("Circa", "Range");
        assertThat(anonymous().open(list + "/" + undated).texts("dd")).contains("n.d.");
        assertThat(ApiClient.of(admin).get(items() + "?made_to=soon").faults()).containsExactly("made_to");
    }

    @Test
    void aPlaceIsAnObjectInTheApi() {
        addField("Site", "Place");
        ApiClient api = ApiClient.of(admin);

        JsonObject item = api.send(
                        "POST",
                        items(),
                        "{'name': 'Mine', 'values': {'site': {'latitude': 46.02, 'longitude': -112.52}}}")
                .json();

        assertThat(item.getJsonObject("values").get("site")).hasToString("{\"latitude\":46.02,\"longitude\":-112.52}");
        assertThat(anonymous().open(list + "/" + item.getInt("id")).text()).contains("46.02° N, 112.52° W");
        assertThat(api.send("POST", items(), "{'name': 'No', 'values': {'site': {'latitude': 91, 'longitude': 0}}}")
                        .faults())
                .containsExactly("values.site");
    }

    @Test
    void existingFieldsConvertAndWhatDoesNotIsShownFirst() {
        addField("Subject", "Text");
        addField("Made", "Year");
        addField("Latitude", "Decimal");
        addField("Longitude", "Decimal");
        long whole = addItem("", "One", "Subject=rivers; mills", "Made=1950", "Latitude=46.02", "Longitude=-112.52");
        addItem("", "Two", "Latitude=5");

        admin.open(design).follow("Subject").choose("Type", "Terms").press("Save");
        admin.follow("Made").choose("Type", "Period").press("Save");
        assertThat(admin.follow("Latitude")
                        .choose("Type", "Place")
                        .press("Save")
                        .text())
                .contains("One value does not convert");
        admin.fill("“5” becomes", "5, 6").press("Save");

        assertThat(ApiClient.of(admin).get(items() + "/" + whole).json().get("values"))
                .hasToString("{\"subject\":[\"rivers\",\"mills\"],\"made\":\"1950\","
                        + "\"latitude\":{\"latitude\":46.02,\"longitude\":-112.52},\"longitude\":-112.52}");
    }

    @Test
    void anItemHasSeveralMakersAndItsTitleCanLeadWithItsName() {
        String name = unique("Omens");
        long both = addItem("Pratchett; Gaiman", name);
        addItem("Gaiman", "Coraline");
        ApiClient api = ApiClient.of(admin);

        assertThat(listed("?maker=Gaiman")).hasSize(2);
        assertThat(api.get(items() + "/" + both).body())
                .contains("\"maker\":\"Pratchett; Gaiman\"", "\"makers\":[\"Pratchett\",\"Gaiman\"]");
        assertThat(api.send("PATCH", items() + "/" + both, "{'version': 1, 'maker': 'Pratchett; Gaiman'}")
                        .json()
                        .getJsonArray("makers"))
                .hasSize(2);

        admin.open(design)
                .choose("Titles", "Name first: Dune, by Frank Herbert")
                .press("Save");
        assertThat(listed("")).containsExactly("Coraline", name);
        assertThat(searched(name)).containsExactly(name + ", by Pratchett; Gaiman");

        admin.open(table + "/makers")
                .follow("Pratchett")
                .fill("Merge into", "Gaiman")
                .press("Merge");
        assertThat(searched(name)).containsExactly(name + ", by Gaiman");
        admin.open(design).choose("Titles", "No makers").press("Save");
        assertThat(admin.open(table + "/new").texts("label")).doesNotContain("Builder");
    }
}
