package app.vitrine.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Installation;
import app.vitrine.support.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A large import, beside the first release and sqlite3's own, and how it grows with the rows. */
class ImportBenchmark {
    @TempDir
    private Path folder;

    @Test
    void importOnceAndTenTimesTheRows() throws Exception {
        Sites sites = new Sites(folder);
        Files.write(folder.resolve("cars.csv"), Corpus.cars(1));
        List<Double> medians = Report.inTurns(
                3, List.of(this::bySqlite, () -> seconds(sites.released(), 1), () -> seconds(sites.current(), 1)));
        double tenfold = seconds(sites.current(), 10);
        Report report = new Report("import");
        report.line("33,442 rows: sqlite3 %.2f s, released %.1f s, now %.1f s", medians.toArray());
        report.line(
                "times sqlite3: released %.1f, now %.1f",
                medians.get(1) / medians.get(0), medians.get(2) / medians.get(0));
        report.line("ten times the rows: %.1f s, %.1f times as long", tenfold, tenfold / medians.get(2));
    }

    /** Into a table, with a text index on all its columns. */
    private double bySqlite() throws Exception {
        String columns = Files.readAllLines(folder.resolve("cars.csv")).get(0);
        long start = System.nanoTime();
        String count = Programs.run(
                folder,
                "sqlite3",
                UUID.randomUUID() + ".db",
                ".import --csv cars.csv car",
                "create virtual table words using fts5 (" + columns + ")",
                "insert into words select * from car",
                "select count(*) from words");
        double seconds = Report.secondsSince(start);
        assertThat(count).isEqualTo(Corpus.CARS + "\n");
        return seconds;
    }

    /** Each import is the first thing that a new site does. */
    private static double seconds(Installation site, int times) throws Exception {
        try (site) {
            ApiClient api = ApiClient.of(site.serveToOwner());
            long start = System.nanoTime();
            Corpus.importCars(api, times);
            return Report.secondsSince(start);
        }
    }
}
