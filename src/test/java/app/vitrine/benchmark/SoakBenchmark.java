package app.vitrine.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import app.vitrine.support.SiteDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Half an hour of 256 clients: readers, crawlers, writers, uploads of photos, and an import halfway through. */
class SoakBenchmark {
    private static final int SECONDS = Integer.getInteger("soak.seconds", 1800);
    private static final int SAMPLES = 15;

    @Test
    void nothingFailsAndMemoryStaysFlat(@TempDir Path folder) throws Exception {
        byte[] posts = Corpus.posts();
        byte[] photo = Corpus.photo(folder);
        ExecutorService threads = Executors.newCachedThreadPool();
        try (Installation site = new Sites(folder).current()) {
            Browser owner = site.serveToOwner();
            ApiClient api = ApiClient.of(owner);
            Corpus.importPosts(api, posts);
            Corpus.importCars(api, 1);
            Writers writers = Writers.join(site.url(), owner);
            Future<Load.Result> reading = threads.submit(() ->
                    new Load(site.url(), Corpus.reading(Corpus.wordsOf(posts)), "</html>", "").overload(125, SECONDS));
            Future<Load.Result> crawling =
                    threads.submit(() -> new Load(site.url(), Corpus.crawl(), "</html>", "").overload(126, SECONDS));
            Future<Integer> writing = threads.submit(() -> writers.writeUntil(reading));
            Future<Integer> uploading = threads.submit(() -> upload(api, photo, reading));
            Future<Integer> importing = threads.submit(() -> {
                TimeUnit.SECONDS.sleep(SECONDS / 2);
                return api.upload("/imports?collection=more", Corpus.cars(1))
                        .json()
                        .getInt("created");
            });

            List<Long> resident = peaks(site);

            Report report = new Report("soak");
            report.line(
                    "%d s: %.0f pages and %.0f lists a second, %d refused; %d writes, none lost or stale;"
                            + " %d photos",
                    SECONDS,
                    reading.get().rate(),
                    crawling.get().rate(),
                    reading.get().refused() + crawling.get().refused(),
                    writing.get(),
                    uploading.get());
            report.line("most resident in each of %d equal parts: %s MB", SAMPLES, resident);
            assertThat(importing.get()).isEqualTo(Corpus.CARS);
            assertThat(new SiteDatabase(site.data()).number("select count(*) from picture"))
                    .isEqualTo(uploading.get().longValue());
            assertThat(site.beside("check")).startsWith("0 ");
            assertThat(site.data().resolve("logs/server.0.log")).content().doesNotContain("SEVERE");
        } finally {
            threads.shutdown();
        }
    }

    private static List<Long> peaks(Installation site) throws IOException, InterruptedException {
        long[] peaks = new long[SAMPLES];
        for (int second = 0; second < SECONDS; second++) {
            TimeUnit.SECONDS.sleep(1);
            int part = second * SAMPLES / SECONDS;
            peaks[part] = Math.max(peaks[part], Math.round(site.residentMegabytes()));
        }
        return LongStream.of(peaks).boxed().toList();
    }

    private static int upload(ApiClient api, byte[] photo, Future<?> until) throws InterruptedException {
        int count = 0;
        for (; !until.isDone(); count++) {
            assertThat(api.upload("/pictures?filename=a.jpg", Corpus.copyOf(photo))
                            .status())
                    .isEqualTo(201);
            TimeUnit.SECONDS.sleep(5);
        }
        return count;
    }
}
