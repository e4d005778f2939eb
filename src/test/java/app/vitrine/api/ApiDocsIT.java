package app.vitrine.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import app.vitrine.support.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiDocsIT extends PageTest {
    @TempDir
    private Path folder;

    private Process shell(String script, Map<String, String> variables) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        "-e",
                        Files.writeString(folder.resolve("script"), script).toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().putAll(variables);
        return builder.start();
    }

    @Test
    void theManualsExamplesRun() throws Exception {
        assumeTrue(
                shell("curl --version | grep -Eq '^curl (7\\.8[4-9]|[89])'", Map.of())
                                .waitFor()
                        == 0,
                "needs curl 7.84");
        ApiClient api = ApiClient.of(loggedIn(Role.ADMIN));
        Pictures.quarters(folder.resolve("front.jpg"), 640, 480);
        String examples = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/api.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());

        Process run = shell(examples, Map.of("SITE", api.site(), "TOKEN", api.token(), "no_proxy", "*"));
        String output = new String(run.getInputStream().readAllBytes(), UTF_8);

        assertThat(run.waitFor()).as(output).isZero();
        assertThat(output).contains("\"total\":1", "<strong>Leica</strong>");
        assertThat(api.get("/collections/cameras/items?show=trash").body())
                .contains("\"values\":{\"price\":1390.5}", "From the front", "-640.jpg");
    }

    @Test
    void openApiDescribesTheRoutesAndTheirBodies() {
        String root = ApiClient.of(loggedIn(Role.MEMBER)).site().replace("/club", "");

        assertThat(new Browser(root).get("/openapi").source())
                .contains(
                        "title: Vitrine",
                        "/api/v1/collections/{slug}/items/{id}:",
                        "operationId: uploadPicture",
                        "scheme: bearer",
                        "imageUrl:");
    }
}
