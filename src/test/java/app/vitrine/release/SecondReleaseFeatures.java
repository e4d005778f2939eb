package app.vitrine.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.Documents;
import app.vitrine.support.Pictures;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** For {@link ReleaseMaker}: uses what version 1.1 added, in a collection of its own. */
record SecondReleaseFeatures(Browser owner, ApiClient api, Path home) {
    private static final String SHEET = """
            Stock no,Title,Maker,Subjects,Date,Latitude,Longitude,Price,Price paid,Status
            L1,Summicron,Leitz; Mandler,Fast; Chrome,circa 1956,50.55,8.5,€900,€400,For sale
            L2,Tessar,Zeis,Sharp; Chrome,1930s,50.93,11.59,€120,€30,For sale
            """;

    void use() throws IOException {
        byte[] delivery = Documents.zip(
                "Lenses.csv",
                SHEET.getBytes(UTF_8),
                "L1.png",
                Pictures.unique(90),
                "L2.pdf",
                Files.readAllBytes(Documents.pdf(home.resolve("L2.pdf"), "Four elements")),
                "stray.png",
                Pictures.unique(80));
        assertThat(api.upload("/imports?collection=lenses&filename=Lenses.zip", delivery)
                        .json()
                        .getInt("created"))
                .isEqualTo(2);

        assertThat(api.send("PATCH", "/collections/lenses", "{'enquiries': true}")
                        .status())
                .isEqualTo(200);
        JsonObject maker = api.get("/collections/lenses/makers?q=zeis")
                .json()
                .getJsonArray("makers")
                .getJsonObject(0);
        assertThat(api.send(
                                "PATCH",
                                "/collections/lenses/makers/" + maker.getInt("id"),
                                "{'version': " + maker.getInt("version") + ", 'name': 'Carl Zeiss'}")
                        .status())
                .isEqualTo(200);
        owner.open("/admin/catalogue/lenses").press("Sold");
        owner.open("/admin/settings/enquiries")
                .fill("Delete enquiries after", "0")
                .press("Save");
        owner.open("/catalogue/lenses").follow(owner.texts(".card h2").get(0)).press("Feature on the home page");
        assertThat(owner.follow("Ask about this")
                        .fill("Name", "Ann")
                        .fill("Email", "ann@example.org")
                        .fill("Message", "Is it clear?")
                        .press("Send")
                        .notice())
                .startsWith("Thank you");
    }
}
