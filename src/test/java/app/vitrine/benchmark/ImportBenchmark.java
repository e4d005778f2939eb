package app.vitrine.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How long a large import takes on a site started as its owner starts it, and how that grows with the rows. */
class ImportBenchmark {
    private static final int ROUNDS = 3;

    @TempDir
    private Path folder;

    @Test
    void importOnceAndTenTimesTheRows() throws Exception {
        List<Double> once = new ArrayList<>();
        List<Double> tenfold = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            once.add(seconds(1));
            tenfold.add(seconds(10));
        }
        Report report = new Report("import");
        report.line("%,d rows: %.1f s %s", Corpus.CARS, Report.median(once), once);
        report.line("ten times the rows: %.1f s %s", Report.median(tenfold), tenfold);
        report.line("ratio: %.1f", Report.median(tenfold) / Report.median(once));
    }

    /** Each import is the first thing that a new site does. */
    private double seconds(int times) throws Exception {
        byte[] file = Corpus.cars(times);
        try (Installation site = new Installation(Files.createTempDirectory(folder, "site")).atFullSpeed()) {
            ApiClient api = ApiClient.of(site.serveToOwner());
            long start = System.nanoTime();
            ApiClient.Answer answer = api.upload("/imports?collection=cars", file);
            double seconds = Report.secondsSince(start);
            assertThat(answer.json().getInt("created")).isEqualTo(times * Corpus.CARS);
            return seconds;
        }
    }
}
