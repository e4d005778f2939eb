package app.vitrine.benchmark;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One site with 10,000 posts and 33,442 items: beside the peers if their addresses are given.
 */
class SpeedBenchmark {
    private static final int CLIENTS = 16;
    private static final int ROUNDS = 3;
    private static final String ARTICLE = "<article";

    private static Installation site;
    private static Browser owner;
    private static Report report;
    private static List<String> words;

    @BeforeAll
    static void load(@TempDir Path home) throws Exception {
        byte[] export = Corpus.posts();
        words = Corpus.wordsOf(export);
        report = new Report("speed");
        site = new Installation(home).atFullSpeed();
        owner = site.serveToOwner();
        ApiClient api = ApiClient.of(owner);
        Corpus.importPosts(api, export);
        Corpus.importCars(api, 1);
        site.stop();
        site.serveUntil("is running");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        site.close();
    }

    @Test
    void besideThePeers(@TempDir Path folder) throws Exception {

        try (Installation bare = Ceilings.servlet(folder, download("/blog", "identity"))) {
            Map<String, Load> loads = loads();
            loads.put("list bare-servlet", new Load(bare.url(), List.of("/blog"), ARTICLE, ""));
            compare(loads);
        }
        report.line(
                "ranking in SQLite alone: %,.0f a second",
                Ceilings.ranking(site.data().resolve("vitrine.db"), words));
    }

    private static Map<String, Load> loads() {
        List<String> ids = shuffled(IntStream.rangeClosed(1, Corpus.POSTS)
                .mapToObj(Integer::toString)
                .toList());
        List<String> none = List.of("");
        Map<String, Load> loads = new LinkedHashMap<>();
        loads.put("list Vitrine", own("/blog", none, ARTICLE, ""));
        peer(loads, "list nginx", "PEER_STATIC", "/", none, ARTICLE);
        peer(loads, "list Flask", "PEER_FLASK", "/", none, ARTICLE);
        peer(loads, "list WordPress", "PEER_WORDPRESS", "/", none, "wp-block-post-title");
        loads.put("logged-in-list Vitrine", own("/blog", none, "Log out", Load.cookieOf(owner)));
        loads.put("post Vitrine", own("/blog/post-", ids, ARTICLE, ""));
        peer(loads, "post Flask", "PEER_FLASK", "/posts/", ids, ARTICLE);
        loads.put("search Vitrine", own("/search?q=", shuffled(words), "<mark>", ""));
        peer(loads, "search Flask", "PEER_FLASK", "/search?q=", shuffled(words), ARTICLE);
        peer(loads, "search WordPress", "PEER_WORDPRESS", "/?s=", shuffled(words), "wp-block-post-title");
        return loads;
    }

    private static void compare(Map<String, Load> loads) throws Exception {
        Map<String, List<Double>> rates = new LinkedHashMap<>();
        for (Map.Entry<String, Load> load : loads.entrySet()) {
            if (load.getKey().matches(".*(Vitrine|servlet).*")) {
                load.getValue().checkEveryPath(CLIENTS, 20);
            } else {
                load.getValue().check(CLIENTS, 3);
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, Load> load : loads.entrySet()) {
                rates.computeIfAbsent(load.getKey(), name -> new ArrayList<>())
                        .add(Math.rint(load.getValue().time(CLIENTS, 5).rate()));
            }
        }
        for (Map.Entry<String, List<Double>> rate : rates.entrySet()) {
            report.line("%s: %,.0f a second %s", rate.getKey(), Report.median(rate.getValue()), rate.getValue());
        }
        for (String work : List.of("list", "logged-in-list", "post", "search")) {
            for (String peer : List.of(" nginx", " Flask", " WordPress", " bare-servlet")) {
                List<Double> other = rates.get(work.replace("logged-in-", "") + peer);
                if (other != null) {
                    report.line(
                            "%s: %.2f times%s",
                            work, Report.median(rates.get(work + " Vitrine")) / Report.median(other), peer);
                }
            }
        }
        report.line("resident after these: %.0f MB", site.residentMegabytes());
    }

    @Test
    void whatAFirstVisitDownloads() throws Exception {
        for (String path : List.of("/", "/blog/post-1", "/catalogue/cars")) {
            Browser reader = new Browser(site.url()).open(path);

            List<String> parts = Stream.of(
                            List.of(path),
                            reader.attributes("link[rel=stylesheet], link[rel=icon]", "href"),
                            reader.attributes("script[src]", "src"))
                    .flatMap(List::stream)
                    .toList();
            int bytes = 0;
            for (String part : parts) {
                bytes += download(part, "gzip").length;
            }
            report.line("first visit to %s: %.1f KB in %d requests", path, bytes / 1000.0, parts.size());
        }
    }

    private static byte[] download(String path, String encoding) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(site.url() + path))
                .header("Accept-Encoding", encoding)
                .version(HttpClient.Version.HTTP_1_1)
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofByteArray())
                .body();
    }

    private static Load own(String start, List<String> ends, String marker, String cookie) {
        return new Load(site.url(), ends.stream().map(start::concat).toList(), marker, cookie);
    }

    private static void peer(
            Map<String, Load> loads, String name, String variable, String start, List<String> ends, String marker) {
        if (System.getenv(variable) != null) {
            loads.put(
                    name,
                    new Load(
                            System.getenv(variable),
                            ends.stream().map(start::concat).toList(),
                            marker,
                            ""));
        }
    }

    private static List<String> shuffled(List<String> texts) {
        List<String> shuffled = new ArrayList<>(texts);
        Collections.shuffle(shuffled, new Random(2));
        return shuffled;
    }
}
