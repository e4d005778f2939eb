package app.vitrine.transfer.links;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.media.PictureSummary;
import app.vitrine.platform.text.Message;
import app.vitrine.transfer.Progress;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CopyRunTest {
    private final List<String> tried = new ArrayList<>();

    private CopyReport copy(int count, Supplier<PictureSummary> answer) {
        CopyRun run = new CopyRun(
                url -> {
                    tried.add(url);
                    return answer.get();
                },
                Clock.systemUTC(),
                new Progress());
        run.copy(
                "Jug",
                "/jug",
                IntStream.range(0, count)
                        .mapToObj(at -> "https://a.example/" + at)
                        .toList(),
                arrived -> {});
        return run.report();
    }

    @Test
    void aRunEndsAtItsLimit() {
        CopyReport report =
                copy(CopyRun.MAX_DOWNLOADS + 2, () -> new PictureSummary(1, "", "", 1, 1, "jpg", "", 0, 0, false));

        assertThat(List.of(report.copied(), report.left())).containsExactly(CopyRun.MAX_DOWNLOADS, 2);
    }

    @Test
    void aSilentHostIsGivenUpOn() {
        CopyReport report = copy(10, () -> {
            throw new Downloader.UnreachableException(Message.of("links.unreachable"));
        });

        assertThat(tried).hasSize(3);
        assertThat(report.failures()).hasSize(10);
    }

    @Test
    void aHostThatAsksForAPauseIsLeftAloneForTheRestOfTheRun() {
        CopyReport report = copy(10, () -> {
            throw new Downloader.BusyException(Duration.ofHours(1));
        });

        assertThat(tried).hasSize(1);
        assertThat(report.failures())
                .hasSize(10)
                .allMatch(failure -> failure.reason().contains("pause"));
    }

    @Test
    void anAddressIsReplacedOnlyWhereItStandsWhole() {
        String source = "![](http://a.example/a\\_(1).jpg?x=1&amp;y) <img src=\"http://a.example/a_(1).jpg?x=1&y\">"
                + " http://a.example/a_(1).jpg?x=1&y2";

        assertThat(MarkdownUrls.replace(source, "http://a.example/a_%281%29.jpg?x=1&y", "/p.jpg"))
                .isEqualTo("![](/p.jpg) <img src=\"/p.jpg\"> http://a.example/a_(1).jpg?x=1&y2");
    }
}
