package app.vitrine.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import app.vitrine.support.ServerTest;
import app.vitrine.support.Slow;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a crawler meets that asks for a page all through a site's start and stop. */
@Slow
class StartAndStopIT {
    private static final String CLOSED = "no connection";

    @Test
    void thereIsAPageOrNoConnection(@TempDir Path home) throws Exception {
        assertPagesOrNoConnection(new Installation(home));
    }

    @Test
    void aStartThatACommonAdminPasswordStopsNeverAnswers(@TempDir Path home) throws Exception {
        try (Installation site = new Installation(home);
                Crawler crawler = new Crawler(site)) {
            site.set("VITRINE_ADMIN_USER", "admin").set("VITRINE_ADMIN_PASSWORD", "password");

            assertThat(site.run("serve")).isOne();

            assertThat(site.console()).singleElement().asString().contains("VITRINE_ADMIN_PASSWORD", "too common");
            assertThat(crawler.answers).containsExactly(CLOSED);
        }
    }

    static void assertPagesOrNoConnection(Installation site) throws Exception {
        try (site;
                Crawler crawler = new Crawler(site)) {
            site.set("VITRINE_ADMIN_USER", "owner").set("VITRINE_ADMIN_PASSWORD", ServerTest.PASSWORD);

            site.serveUntil("is running");
            await().atMost(Duration.ofMinutes(1)).until(() -> crawler.answers.contains("200"));
            assertThat(new Browser(site.url()).get("/openapi").source())
                    .contains("url: " + site.url())
                    .doesNotContain("localhost");
            site.stop();
            await().until(() -> crawler.answers.size() > 2);

            assertThat(crawler.answers).containsExactly(CLOSED, "200", CLOSED);
        }
    }

    /** Notes each answer that differs from the one before. It keeps its connection alive, as a proxy does. */
    private static final class Crawler implements AutoCloseable {
        private final List<String> answers = new CopyOnWriteArrayList<>();
        private final HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

        Crawler(Installation site) {
            HttpRequest request =
                    HttpRequest.newBuilder(URI.create(site.url() + "/blog")).build();
            timer.scheduleWithFixedDelay(() -> note(request), 0, 5, TimeUnit.MILLISECONDS);
        }

        private void note(HttpRequest request) {
            String answer;
            try {
                answer = Integer.toString(client.send(request, HttpResponse.BodyHandlers.discarding())
                        .statusCode());
            } catch (IOException | InterruptedException closed) {
                answer = CLOSED;
            }
            if (answers.isEmpty() || !answers.get(answers.size() - 1).equals(answer)) {
                answers.add(answer);
            }
        }

        @Override
        public void close() {
            timer.shutdownNow();
        }
    }
}
