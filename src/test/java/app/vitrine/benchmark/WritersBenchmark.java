package app.vitrine.benchmark;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** 61 readers and three {@link Writers}, beside the first release. */
class WritersBenchmark {
    @Test
    void besideTheRelease(@TempDir Path folder) throws Exception {
        Sites sites = new Sites(folder);
        Report report = new Report("writers");
        try (Installation before = sites.released();
                Installation now = sites.current()) {
            List<Double> medians =
                    Report.inTurns(3, List.of(measure(before, "released", report), measure(now, "now", report)));
            report.line(
                    "pages a second: released %.0f, now %.0f, %.2f times",
                    medians.get(0), medians.get(1), medians.get(1) / medians.get(0));
        }
    }

    private static Report.Measure measure(Installation site, String name, Report report) throws Exception {
        Browser owner = site.serveToOwner();
        ApiClient api = ApiClient.of(owner);
        byte[] posts = Corpus.posts();
        Corpus.importPosts(api, posts);
        Corpus.importCars(api, 1);
        Writers writers = Writers.join(site.url(), owner);
        Load readers = new Load(site.url(), Corpus.reading(Corpus.wordsOf(posts)), "</html>", "");
        Report.Measure turn = () -> {
            FutureTask<Load.Result> reading = new FutureTask<>(() -> readers.check(61, 15));
            new Thread(reading).start();
            int writes = writers.writeUntil(reading);
            report.line(
                    "%s: %.0f pages a second; %d writes in 15 s, none lost or stale",
                    name, reading.get().rate(), writes);
            return reading.get().rate();
        };
        for (int warmUp = 0; warmUp < 3; warmUp++) {
            turn.run();
        }
        return turn;
    }
}
