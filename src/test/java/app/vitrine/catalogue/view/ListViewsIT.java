package app.vitrine.catalogue.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import app.vitrine.support.Pictures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListViewsIT extends CollectionTest {
    @TempDir
    private Path folder;

    private void load(String csv) {
        assertThat(ApiClient.of(admin)
                        .upload("/imports?collection=" + list.replace("/catalogue/", ""), csv.getBytes(UTF_8))
                        .status())
                .isBetween(200, 201);
    }

    @Test
    void theDefaultViewFitsTheContentUnlessTheOwnerChoosesOne() {
        addItem("Fender", "Mustang");
        assertThat(anonymous().open(list).texts(".rows .card h2, .picture")).containsExactly("Fender Mustang");

        addItem("Gibson", "SG", "Image URL=https://example.org/sg.jpg");
        assertThat(anonymous().open(list).texts(".cards .card")).hasSize(2);
        assertThat(anonymous().open(list).texts(".picture, .tabs a")).containsExactly("Cards", "List", "Table", "");

        admin.open(design).open(design).choose("Opens as", "Table").press("Save");
        assertThat(anonymous().open(list).follow("Model").follow("Model").texts("tbody th"))
                .containsExactly("SG", "Mustang");
        assertThat(listed("?view=list")).hasSize(2);
    }

    @Test
    void aFieldCalledViewKeepsItsFilter() {
        addField("View", "Text", "Offer as a filter");
        load("Model,View\nA,map\nB,street\n");

        assertThat(listed("?view=map")).containsExactly("A");
        assertThat(anonymous().open(list + "?view=map").follow("Table").texts("tbody th"))
                .containsExactly("A");
    }

    @ParameterizedTest
    @CsvSource({"Year, 1951, 1958, 1996", "Date, 1951-01-01, 1959-12-31, 1996-05-05", "Period, c. 1951, 1950s, May 1996"
    })
    void aHistogramsBarFindsWhatItCountsAndThenShowsItsYears(String type, String first, String second, String third) {
        addField("Made", type, "Offer as a filter");
        load("Model,Made\nA,%s\nB,%s\nC,%s\n".formatted(first, second, third));
        Browser reader = anonymous().open(list);

        assertThat(reader.attributes(".histogram a", "title")).containsExactly("1950–1959 (2)", "1990–1999 (1)");
        reader.open(reader.attributes(".histogram a", "href").get(0).replace("/club", ""));
        assertThat(reader.texts(".card h2")).containsExactly("A", "B");
        assertThat(reader.attributes(".histogram a", "title"))
                .hasSizeGreaterThan(1)
                .allMatch(title -> title.startsWith("195"));
    }

    @Test
    void whatCannotNarrowTheListIsNotOffered() {
        addField("Year", "Year", "Offer as a filter");
        addField("Tags", "Terms", "Offer as a filter");
        load("Builder,Model,Year,Tags\nFender,A,1960,old; red\nFender,B,1960,old\n");
        Browser reader = anonymous().open(list);

        assertThat(reader.texts(".filters h2, .options span")).containsExactly("Tags", "red");
    }

    @Test
    void aCollectionAndAMakerAreIntroducedAboveTheirItems() throws IOException {
        addItem("Fender", "Mustang");
        admin.open(design + "/page")
                .fill("Introduction", "Our *loud* ones.<script>x</script>")
                .attach("Cover", Pictures.quarters(folder.resolve("a.png"), 311, 200))
                .press("Save");
        admin.open(table + "/makers")
                .follow("Fender")
                .fill("A few lines", "From California.")
                .attach("Picture", Pictures.quarters(folder.resolve("b.png"), 312, 200))
                .press("Save");
        sql.update("update picture set uploaded_at = 0 where width in (311, 312)");
        admin.open("/admin/media/clear").press("Delete");
        Browser reader = anonymous().open(list);

        assertThat(reader.texts(".introduction .prose")).containsExactly("Our loud ones.");
        assertThat(reader.attributes(".introduction img", "width")).containsExactly("311");
        assertThat(reader.open(list + "?maker=fender").texts("h1, .introduction .prose"))
                .containsExactly("Fender", "From California.");
        assertThat(reader.attributes(".introduction img", "width")).containsExactly("312");
    }

    @Test
    void theMapGetsThePlacesOfThePublishedMatchesUnlessTheyArePrivate() {
        addField("Found", "Place");
        load("Builder,Model,Found,Published\nX,A,46.5 -112.5,yes\nX,B,46.5 -112.5,yes\nY,C,1 2,yes\nX,D,3 4,no\n");

        assertThat(anonymous().get(list + "/places.json?maker=X").source())
                .isEqualTo("{\"filter\":\"found\",\"places\":{\"46.5, -112.5\":2}}");
        assertThat(listed("?found=1,%202")).containsExactly("Y C");
        assertThat(anonymous().open(list).source()).doesNotContain("openstreetmap");
        assertThat(anonymous().open(list + "?view=map").texts(".map figcaption"))
                .containsExactly("© OpenStreetMap contributors");

        admin.open(design)
                .follow("Found")
                .choose("Who can see it", "Staff only")
                .press("Save");
        assertThat(anonymous().get(list + "/places.json").status()).isEqualTo(404);
        assertThat(anonymous().open(list + "?view=map").texts(".map")).isEmpty();
    }

    @Test
    void everyViewMarksWhatIsSoldOrReservedHoweverManyFieldsThereAre() {
        List.of("A", "B", "C", "D", "E").forEach(label -> addField(label, "Text", "Show on cards"));
        ApiClient.of(admin).send("PATCH", list.replace("/catalogue", "/collections"), "{'selling': true}");
        load("Model,Availability\nBronco,reserved\nJaguar,available\nMustang,sold\n");

        for (String view : List.of("cards", "list", "table")) {
            assertThat(anonymous().open(list + "?view=" + view).texts(".found .badge"))
                    .as(view)
                    .containsExactly("Reserved", "Sold");
        }
        assertThat(admin.open("/write/items?q=Mustang").texts(".pick .badge")).contains("Sold");
    }
}
