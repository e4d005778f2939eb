package app.vitrine.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportsApiIT extends PageTest {
    private static final byte[] STOCK = "Make,Model,Cost\nHonda,CB750,777\nNorton,,1\n".getBytes(UTF_8);

    private final String slug = unique("cars-");
    private final String imports = "/imports?collection=" + slug;
    private Browser owner;
    private ApiClient admin;

    @BeforeEach
    void logIn() {
        owner = loggedIn(Role.ADMIN);
        admin = ApiClient.of(owner);
    }

    @AfterEach
    void undoTheImports() {
        sql.column("""
                select i.id from import i join collection c on c.id = collection_id
                where slug = ? and created + updated > 0 order by 1 desc""", slug)
                .forEach(id -> owner.open("/admin/imports/" + id + "/undo").press("Undo the import"));
        assertThat(admin.get("/collections/" + slug).status()).isEqualTo(404);
    }

    @Test
    void aDryRunReportsWhatTheImportThenDoes() {
        JsonObject dry = admin.upload(imports + "&dry_run=true", STOCK).json();
        assertThat(admin.get("/collections/" + slug).status()).isEqualTo(404);

        assertThat(admin.upload(imports, STOCK).json())
                .isEqualTo(dry)
                .containsOnlyKeys(
                        "created", "updated", "unchanged", "rejected", "conflicts", "gone", "warnings", "files");
        assertThat(dry.getInt("created")).isEqualTo(2);
        assertThat(admin.upload(imports, "Model,Cost\nA,ask".getBytes(UTF_8))
                        .json()
                        .getJsonArray("rejected")
                        .toString())
                .startsWith("[{\"column\":\"Cost\",\"message\":\"“ask” does not fit.")
                .endsWith("\"row\":2}]");
        assertThat(admin.upload(imports + "&key=model", "Model,Cost\ncb750,5".getBytes(UTF_8))
                        .json()
                        .getInt("updated"))
                .isOne();
    }

    @Test
    void onlyEditorsExportPrivateFields() {
        admin.upload(imports, STOCK);
        String export = "/collections/" + slug + "/export.csv";

        assertThat(admin.get(export).body())
                .startsWith("\uFEFFVitrine ID,Make,Model,Cost,")
                .contains("CB750,777");
        assertThat(ApiClient.of(loggedIn(Role.MEMBER)).get(export).body())
                .contains("CB750,,,yes")
                .doesNotContain("Cost");
    }

    @Test
    void whatIsRefusedSaysWhyAndStoresNothing() {
        assertThat(ApiClient.of(loggedIn(Role.AUTHOR))
                        .upload("/imports?collection=bikes", STOCK)
                        .status())
                .isEqualTo(403);
        assertThat(ApiClient.of(loggedIn(Role.EDITOR)).upload(imports, STOCK).body())
                .contains("Only an admin");
        assertThat(admin.upload("/imports?collection=My_Cars", STOCK).faults()).containsExactly("collection");
        assertThat(admin.upload("/imports", STOCK).faults()).containsExactly("collection");
        for (String parameter : List.of("dryrun", "dry_run", "encoding", "separator", "header_row", "key")) {
            assertThat(admin.upload(imports + "&" + parameter + "=what", STOCK).faults())
                    .containsExactly(parameter);
        }
        assertThat(admin.upload(imports, "Model\nA\n\"B".getBytes(UTF_8)).body())
                .contains("Row 3 has a quotation mark");
    }

    @ParameterizedTest
    @CsvSource({
        "gtcars.csv, 47, 19, 13",
        "motorcycles.csv, 5913, 250, 7",
        "epa-cars.csv, 33442, 128, 10",
        "cars.xlsx, 406, 0, 6"
    })
    @Tag("shared-data")
    void thePublicCataloguesImportUnaidedAndSurviveTheRoundTrip(String name, int rows, int makers, int fields)
            throws IOException {
        byte[] file = Files.readAllBytes(Path.of(System.getProperty("shared.data"), "catalogues", name));
        String collection = "/collections/" + slug;

        JsonObject report = admin.upload(imports, file).json();

        assertThat(report.getInt("created")).isEqualTo(rows);
        assertThat(report.getJsonArray("rejected")).isEmpty();
        assertThat(admin.get(collection + "/makers").json().getInt("total")).isEqualTo(makers);
        assertThat(admin.get(collection).json().getJsonArray("fields")).hasSize(fields);
        for (String format : List.of("csv", "xlsx")) {
            byte[] export = admin.download(collection + "/export." + format);
            assertThat(admin.upload(imports, export).json().getInt("unchanged")).isEqualTo(rows);
        }
    }
}
