package app.vitrine.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Installation;
import app.vitrine.support.Programs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** 12-megapixel photos to all their sizes, two at a time, beside ImageMagick and the first release. */
class PhotoBenchmark {
    private static final int PHOTOS = 12;

    /** One run decodes the photo once, and makes each size from the one before. */
    private static final String IMAGE_MAGICK =
            "convert photo.jpg -auto-orient -strip -quality 85 -resize 2048x2048 +write a# -resize 1400"
                    + " +write b# -resize 800 +write c# -resize 400 d#";

    @Test
    void besideImageMagick(@TempDir Path folder) throws Exception {
        byte[] photo = Corpus.photo(folder);
        Sites sites = new Sites(folder);
        try (Installation before = sites.released();
                Installation now = sites.current()) {
            List<Report.Measure> rates = new ArrayList<>();
            for (Installation site : List.of(before, now)) {
                ApiClient api = ApiClient.of(site.serveToOwner());
                rates.add(() -> rate(() -> assertThat(api.upload("/pictures?filename=a.jpg", Corpus.copyOf(photo))
                                .json()
                                .getInt("width"))
                        .isEqualTo(2048)));
            }
            rates.add(() -> rate(() -> Programs.run(
                    folder,
                    IMAGE_MAGICK.replace("#", UUID.randomUUID() + ".jpg").split(" "))));
            List<Double> medians = Report.inTurns(3, rates);
            Report report = new Report("photos");
            report.line("photos a second: released %.2f, now %.2f, ImageMagick %.2f", medians.toArray());
            report.line(
                    "times ImageMagick: released %.2f, now %.2f; resident %.0f MB",
                    medians.get(0) / medians.get(2), medians.get(1) / medians.get(2), now.residentMegabytes());
        }
    }

    private static double rate(Callable<Object> photo) throws Exception {
        ExecutorService two = Executors.newFixedThreadPool(2);
        long start = System.nanoTime();
        for (Future<Object> done : two.invokeAll(Collections.nCopies(PHOTOS, photo))) {
            done.get();
        }
        two.shutdown();
        return PHOTOS / Report.secondsSince(start);
    }
}
