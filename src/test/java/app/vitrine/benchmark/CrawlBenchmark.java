package app.vitrine.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Filtered lists with a new address each time, and what others wait for meanwhile, beside the first release. */
class CrawlBenchmark {
    private static final int CLIENTS = 16;
    private static final int CRAWLERS = 256;
    private static final int ROUNDS = 3;
    private static final int SAMPLES = 20;

    /** No part of the crawl is given to a site twice, or it would come from the cache. */
    private record Crawled(Installation site, Browser owner, ApiClient api, Deque<String> paths) {
        static Crawled of(Installation site, int times) throws IOException {
            Browser owner = site.serveToOwner();
            ApiClient api = ApiClient.of(owner);
            Corpus.importCars(api, times);
            return new Crawled(site, owner, api, new ArrayDeque<>(Corpus.crawl()));
        }

        Load next(int count) {
            return new Load(
                    site.url(), Stream.generate(paths::remove).limit(count).toList(), "class=\"card\"", "");
        }

        double rate() throws IOException, InterruptedException {
            double rate = next(5000).time(CLIENTS, 5).rate();
            assertThat(5 * rate).as("addresses asked for").isLessThan(5000);
            return Math.rint(rate);
        }
    }

    @Test
    void besideTheReleaseAndAtTenTimesTheItems(@TempDir Path folder) throws Exception {
        Sites sites = new Sites(folder);
        Report report = new Report("crawl");
        try (Installation before = sites.released();
                Installation now = sites.current();
                Installation large = sites.current()) {
            List<Crawled> all = List.of(Crawled.of(before, 1), Crawled.of(now, 1), Crawled.of(large, 10));
            List<Report.Measure> rates = new ArrayList<>();
            for (Crawled each : all) {
                each.next(17_000).check(2, 45);
                rates.add(each::rate);
            }
            List<Double> medians = Report.inTurns(ROUNDS, rates);
            report.line(
                    "lists a second: released %.0f, now %.0f, %.2f times",
                    medians.get(0), medians.get(1), medians.get(1) / medians.get(0));
            report.line(
                    "at ten times the items: %.0f, %.2f times slower", medians.get(2), medians.get(1) / medians.get(2));
            report.line("released, %s", amidCrawlers(all.get(0)));
            report.line("now, %s", amidCrawlers(all.get(1)));
        }
    }

    private static String amidCrawlers(Crawled crawled) throws Exception {
        Browser reader = new Browser(crawled.site().url());
        Load load = crawled.next(15_000);
        FutureTask<Load.Result> crawl = new FutureTask<>(() -> load.overload(CRAWLERS, 30));
        crawled.owner().open("/admin/catalogue/cars/1");
        crawled.api().send("POST", "/posts", "{'title': 'Warm'}");
        reader.get("/blog");
        new Thread(crawl).start();
        TimeUnit.SECONDS.sleep(3);
        List<Double> stored = sample(() -> reader.get("/blog").status(), crawl);
        List<Double> page =
                sample(() -> crawled.owner().get("/admin/catalogue/cars/1").status(), crawl);
        AtomicInteger version = new AtomicInteger();
        List<Double> save = sample(
                () -> crawled.api()
                        .send(
                                "PATCH",
                                "/collections/cars/items/2",
                                "{'version': %d, 'name': 'Saved %1$d'}".formatted(version.incrementAndGet()))
                        .status(),
                crawl);
        return "amid 256 crawlers (%.0f a second, %d refused), in ms: a stored page %s, an editor's page %s, a save %s"
                .formatted(crawl.get().rate(), crawl.get().refused(), describe(stored), describe(page), describe(save));
    }

    /** Asks every 200 ms, for at most a quarter of the crawl. */
    private static List<Double> sample(IntSupplier request, Future<?> crawl) throws InterruptedException {
        List<Double> millis = new ArrayList<>();
        long began = System.nanoTime();
        while (millis.size() < SAMPLES && Report.secondsSince(began) < 6) {
            assertThat(crawl).isNotDone();
            long start = System.nanoTime();
            assertThat(request.getAsInt()).isEqualTo(200);
            millis.add((System.nanoTime() - start) / 1e6);
            TimeUnit.MILLISECONDS.sleep(200);
        }
        return millis;
    }

    private static String describe(List<Double> millis) {
        return "%.0f (at most %.0f)".formatted(Report.median(millis), Collections.max(millis));
    }
}
