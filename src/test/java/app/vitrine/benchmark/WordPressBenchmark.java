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

/** How long a new site takes to import 10,000 posts of 300 words. */
class WordPressBenchmark {
    @Test
    void importTenThousandPosts(@TempDir Path folder) throws Exception {
        byte[] export = Corpus.export(0);
        List<Double> seconds = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
            try (Installation site = new Installation(Files.createTempDirectory(folder, "site")).atFullSpeed()) {
                ApiClient api = ApiClient.of(site.serveToOwner());
                long start = System.nanoTime();
                ApiClient.Answer answer = api.upload("/imports/wordpress", export);
                seconds.add(Report.secondsSince(start));
                assertThat(answer.json().getInt("posts")).isEqualTo(Corpus.POSTS);
            }
        }
        new Report("wordpress").line("%,d posts: %.1f s %s", Corpus.POSTS, Report.median(seconds), seconds);
    }
}
