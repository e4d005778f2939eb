package app.vitrine.transfer.links;

import app.vitrine.media.PictureSummary;
import app.vitrine.platform.problem.DiskSpace;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.RefusedException;
import app.vitrine.platform.text.Message;
import app.vitrine.transfer.Progress;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The state of one run: what it has downloaded, which hosts it has given up on, and how much it may still do. */
final class CopyRun {
    static final int MAX_DOWNLOADS = 5000;

    private static final Duration TIME_LIMIT = Duration.ofHours(3);
    private static final int MAX_SILENCES = 3;

    private final Function<String, PictureSummary> download;
    private final Clock clock;
    private final Progress progress;
    private final Instant deadline;
    private final Map<String, PictureSummary> byUrl = new HashMap<>();
    private final Map<String, Integer> silences = new HashMap<>();
    private final Map<String, Downloader.BusyException> busyHosts = new HashMap<>();
    private final List<CopyReport.Failure> failures = new ArrayList<>();
    private int seen;
    private int copied;
    private int left;

    CopyRun(Function<String, PictureSummary> download, Clock clock, Progress progress) {
        this.download = download;
        this.clock = clock;
        this.progress = progress;
        deadline = clock.instant().plus(TIME_LIMIT);
    }

    /** Downloads the pictures of one item or post, and hands those that arrived to {@code save}, by address. */
    void copy(String title, String path, List<String> urls, Consumer<Map<String, PictureSummary>> save) {
        Map<String, PictureSummary> arrived = new LinkedHashMap<>();
        for (String url : urls) {
            if (byUrl.size() >= MAX_DOWNLOADS || clock.instant().isAfter(deadline)) {
                left++;
            } else {
                attempt(title, path, List.of(url), () -> arrived.put(url, byUrl.computeIfAbsent(url, this::fetch)));
            }
            progress.reach(++seen);
        }
        if (!arrived.isEmpty()) {
            attempt(title, path, arrived.keySet(), () -> {
                save.accept(arrived);
                copied += arrived.size();
            });
        }
    }

    static String hostOf(String url) {
        return url.replaceFirst("^[^/]*//([^/?#]*).*", "$1");
    }

    CopyReport report() {
        return new CopyReport(copied, failures, left);
    }

    private void attempt(String title, String path, Collection<String> urls, Runnable step) {
        try {
            step.run();
        } catch (DiskSpace.TooSmallException full) {
            throw full;
        } catch (RefusedException refused) {
            Message reason = refused instanceof InvalidException invalid ? invalid.first() : refused.reason();
            urls.forEach(url -> failures.add(new CopyReport.Failure(title, path, url, reason.text())));
        }
    }

    private PictureSummary fetch(String url) {
        String host = hostOf(url);
        if (busyHosts.containsKey(host)) {
            throw busyHosts.get(host);
        }
        if (silences.getOrDefault(host, 0) >= MAX_SILENCES) {
            throw new InvalidException(Message.of("links.unreachable"));
        }
        try {
            PictureSummary picture = download.apply(url);
            silences.remove(host);
            return picture;
        } catch (Downloader.UnreachableException silent) {
            silences.merge(host, 1, Integer::sum);
            throw silent;
        } catch (Downloader.BusyException busy) {
            busyHosts.put(host, busy);
            throw busy;
        }
    }
}
