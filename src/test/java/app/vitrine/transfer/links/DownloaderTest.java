package app.vitrine.transfer.links;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.Version;
import app.vitrine.platform.web.form.Upload;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a server of its own on loopback. */
class DownloaderTest {
    private static final String CONTACT = "https://club.example";

    private final List<String> requested = new CopyOnWriteArrayList<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private HttpServer server;

    @TempDir
    private Path folder;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            requested.add(exchange.getRequestURI().toString());
            String path = exchange.getRequestURI().getPath();
            if (path.equals("/to") || path.equals("/loop")) {
                exchange.getResponseHeaders()
                        .add(
                                "Location",
                                path.equals("/to") ? exchange.getRequestURI().getQuery() : "/loop?" + requested.size());
                exchange.sendResponseHeaders(302, -1);
            } else {
                exchange.sendResponseHeaders(path.equals("/gone.jpg") ? 404 : 200, 0);
                do {
                    exchange.getResponseBody().write(path.equals("/endless") ? new byte[65_536] : "x".getBytes(UTF_8));
                    exchange.getResponseBody().flush();
                } while (path.matches("/endless|/dripping") && !hasEnded(path.equals("/endless") ? 0 : 20));
            }
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        ended.countDown();
        server.stop(0);
    }

    private boolean hasEnded(int millis) throws IOException {
        try {
            return ended.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
    }

    private String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    private Upload fetch(String url, Duration limit) {
        try (Downloader downloader =
                new Downloader(address -> address.getHostAddress().equals("127.0.0.1"), CONTACT, folder, limit, 1)) {
            return downloader.fetch(url);
        }
    }

    private Upload fetch(String url) {
        return fetch(url, Duration.ofSeconds(30));
    }

    @Test
    void anAddressAsPeoplePasteItIsFetched() {
        Upload file = fetch(url("/Café 100%|a.jpg?v=1#top"));

        assertThat(file.name()).isEqualTo("Café 100%|a.jpg");
        assertThat(file.file()).hasContent("x");
        assertThat(requested).containsExactly("/Caf%C3%A9%20100%25%7Ca.jpg?v=1");
    }

    @Test
    void theRealRuleRefusesLoopbackByNumberAndByName() {
        try (Downloader downloader = Downloader.ofPublicAddresses(CONTACT, folder)) {
            for (String host : List.of("127.0.0.1", "localhost")) {
                assertThatThrownBy(() -> downloader.fetch(url("/a.jpg").replace("127.0.0.1", host)))
                        .hasMessage("links.notPublic");
            }
        }
        assertThat(requested).isEmpty();
    }

    @Test
    void eachRedirectIsCheckedAgain() {
        assertThat(fetch(url("/to?/a.jpg")).file()).hasContent("x");
        assertThatThrownBy(() -> fetch(url("/to?" + url("/a.jpg").replace("127.0.0.1", "127.0.0.2"))))
                .hasMessage("links.notPublic");
        assertThatThrownBy(() -> fetch(url("/to?" + folder.toUri()))).hasMessage("links.badRedirect");
        assertThatThrownBy(() -> fetch(url("/loop"))).hasMessage("links.badRedirect");
    }

    @Test
    void aDownloadIsBoundedInSizeAndTime() {
        assertThatThrownBy(() -> fetch(url("/gone.jpg"))).hasMessage("links.status");
        assertThatThrownBy(() -> fetch(url("/endless"))).hasMessage("picture.tooLarge");
        assertThatThrownBy(() -> fetch(url("/dripping"), Duration.ofMillis(300)))
                .hasMessage("links.tooSlow");
        assertThat(folder).isEmptyDirectory();
    }

    /** Answers the first requests for /first so, and later ones with the User-Agent. */
    private void answerFirst(int times, int status, String header, String value) {
        server.createContext("/first", exchange -> {
            requested.add("/first");
            if (requested.size() <= times) {
                exchange.getResponseHeaders().add(header, value);
                exchange.sendResponseHeaders(status, -1);
            } else {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write(exchange.getRequestHeaders()
                                .getFirst("User-Agent")
                                .getBytes(UTF_8));
            }
            exchange.close();
        });
    }

    @ParameterizedTest
    @CsvSource({
        "/a b|c.jpg?w=1|2#top, /a%20b%7Cc.jpg?w=1%7C2",
        "ORIGIN/a b%20[1].jpg, /a%20b%20%5B1%5D.jpg",
        "100% wool.jpg, /100%25%20wool.jpg",
        "/Café.jpg, /Caf%C3%A9.jpg"
    })
    void aRedirectIsFollowedAsABrowserWould(String location, String asked) {
        answerFirst(
                1,
                302,
                "Location",
                new String(location.replace("ORIGIN", url("")).getBytes(UTF_8), ISO_8859_1));

        assertThat(fetch(url("/first")).file()).hasContent("x");
        assertThat(requested).containsExactly("/first", asked);
    }

    @ParameterizedTest
    @ValueSource(ints = {429, 503})
    void aShortPauseIsWaitedOutAndEachRequestNamesAContact(int status) {
        answerFirst(1, status, "Retry-After", "1");
        long start = System.nanoTime();

        assertThat(fetch(url("/first")).file()).hasContent("Vitrine/" + Version.NUMBER + " (" + CONTACT + ")");
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1 | 3", "61 | 1", "Fri, 01 Jan 2100 00:00:00 GMT | 1"})
    void aLongPauseOrAThirdIsNotWaitedFor(String retryAfter, int requests) {
        answerFirst(9, 429, "Retry-After", retryAfter);

        assertThatThrownBy(() -> fetch(url("/first"))).hasMessage("links.busy");
        assertThat(requested).hasSize(requests);
    }

    @Test
    void theContactIsTheSiteOnceItIsOnlineAndTheEditorBefore() {
        Environment online = new Environment(Map.of("VITRINE_URL", CONTACT)::get);
        Environment local = new Environment(name -> null);

        assertThat(Downloader.contact(online, "ada@club.example")).isEqualTo(CONTACT);
        assertThat(Downloader.contact(local, "ada@club.example")).isEqualTo("ada@club.example");
        assertThat(Downloader.contact(local, null)).isEqualTo("http://127.0.0.1:8080");
    }
}
