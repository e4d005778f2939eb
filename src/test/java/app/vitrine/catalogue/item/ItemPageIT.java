package app.vitrine.catalogue.item;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import app.vitrine.support.Pictures;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ItemPageIT extends CollectionTest {
    @Test
    void theDescriptionFollowsTheTitleAndValuesAreLinks() {
        addField("Tags", "Terms");
        addField("Found", "Place");
        addField("Source", "Text");
        long id = addItem(
                "Fender",
                "Mustang",
                "Tags=red; short",
                "Found=46.5, -112.5",
                "Description=Loud.",
                "Source=See www.example.org/a, not javascript://b");
        addItem("Gibson", "SG", "Tags=black");
        Browser reader = anonymous().open(list + "/" + id);

        assertThat(reader.text())
                .containsOnlyOnce("Mustang")
                .containsSubsequence("Mustang", "Loud.", "Tags red, short");
        assertThat(reader.attributes(".facts a", "href"))
                .map(link -> link.replace("/club" + list, ""))
                .containsExactly(
                        "?maker=Fender",
                        "?tags=red",
                        "?tags=short",
                        "?view=map#46.5,-112.5",
                        "https://www.example.org/a");
        assertThat(reader.follow("red").texts(".card h2")).containsExactly("Fender Mustang");
    }

    @Test
    void aLongListOfFactsFolds() {
        String headings = IntStream.range(0, 14)
                .mapToObj(at -> ",Part " + (char) ('a' + at))
                .collect(Collectors.joining());
        ApiClient.of(admin)
                .upload(
                        "/imports?collection=" + list.replace("/catalogue/", ""),
                        ("Model" + headings + "\nJug" + ",oak".repeat(14)).getBytes(UTF_8));
        Browser reader = anonymous().open(list).follow("Jug");

        assertThat(reader.texts(".more summary")).containsExactly("5 more details");
        assertThat(reader.texts(".facts dd")).hasSize(14);
    }

    @Test
    void previousAndNextStayInTheListThatTheVisitorCameFrom() {
        addItem("Fender", "The Bass");
        addItem("Gibson", "Casino");
        addItem("Fender", "Duo");
        Browser reader = anonymous().open(list + "?maker=Fender&sort=-name").follow("Fender Duo");

        assertThat(reader.texts(".neighbours > *")).containsExactly("1 of 2", "Next");
        assertThat(reader.follow("Next").texts("h1, .neighbours > *"))
                .containsExactly("Previous", "2 of 2", "Fender The Bass");
        assertThat(reader.attributes(".back a", "href")).containsExactly("/club" + list + "?maker=Fender&sort=-name");
        assertThat(reader.attributes("link[rel=canonical]", "href"))
                .singleElement()
                .asString()
                .doesNotContain("?");
        assertThat(reader.open(list).follow("Fender Duo").follow("Next").texts("h1"))
                .containsExactly("Gibson Casino");
    }

    @Test
    void relatedItemsShareTheMostAndNothingPrivate() {
        addField("Tags", "Terms");
        addField("Donor", "Terms", "Who can see it=Staff only");
        long id = addItem("Fender", "A", "Tags=red; short", "Donor=Ames");
        addItem("Gibson", "Same donor", "Donor=Ames");
        addItem("Gibson", "Red", "Tags=red");
        addItem("Fender", "Red and short", "Tags=short; red");
        admin.open(table + "/" + addItem("Fender", "Hidden"))
                .tick("Published", false)
                .press("Save");

        assertThat(anonymous().open(list + "/" + id).texts(".related h3"))
                .containsExactly("Fender Red and short", "Gibson Red");
    }

    @Test
    void searchEnginesGetThePublicValuesAsDataAndThePicturesInTheSitemap(@TempDir Path folder) throws IOException {
        addField("Finish", "Text");
        addField("Paid", "Text", "Who can see it=Staff only");
        long id = addItem("Fender", "</script><b>", "Finish=Gloss", "Paid=a fortune");
        admin.open(table + "/" + id)
                .attach("Add pictures", Pictures.quarters(folder.resolve("a.png"), 313, 200))
                .press("Save")
                .press("Save");
        String data = admin.open(list + "/" + id)
                .texts("script[type='application/ld+json']")
                .get(0);
        JsonObject product = Json.createReader(new StringReader(data)).readObject();

        assertThat(product.getString("name")).isEqualTo("Fender </script><b>");
        assertThat(data).contains("\"Thing\"", "Gloss").doesNotContain("fortune", "Paid");
        assertThat(anonymous().get("/sitemap.xml").source().replaceAll("<lastmod>.*?</lastmod>", ""))
                .contains(list + "/" + id + "</loc><image:image><image:loc>"
                        + product.getJsonArray("image").getString(0) + "<");
    }

    @Test
    void aPageThatShowsTheItemIsNotListedAsPartOfTheBlog() {
        String item = list + "/" + addItem("Fender", "Mustang");
        String post = unique("Post ");
        String page = unique("Page ");
        publish(admin, post, item);
        admin.open("/admin/pages/new")
                .fill("Title", page)
                .fill("Body", item)
                .tick("Show in the menu", false)
                .press("Publish");

        assertThat(anonymous().open(item).texts(".mentions h2, .mentions a"))
                .containsExactly("Also shown in", page, "In the blog", post);
    }
}
