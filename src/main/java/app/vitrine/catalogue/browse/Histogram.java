package app.vitrine.catalogue.browse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Groups spans of years into a few bars of a round width. A span counts in each bar that it overlaps, as in a filter.
 */
final class Histogram {
    /** As many as leave each bar 24 pixels beside a list. */
    private static final int MAX_BARS = 9;

    private static final int[] WIDTHS = {
        1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000, 2000, 5000, 100_000, 1_000_000_000
    };

    /** One in this many years at either end may be a slip or an outlier. It widens its bar, and not the whole scale. */
    private static final int OUTLIERS = 50;

    private Histogram() {}

    /** The years from {@code first} to {@code last}. */
    record Bar(int first, int last, long items) {}

    /** None if one bar would hold everything. Only the years from {@code least} to {@code most} are shown. */
    static List<Bar> of(List<Bar> spans, int least, int most) {
        if (spans.isEmpty()) {
            return List.of();
        }
        List<Bar> byFirst =
                spans.stream().sorted(Comparator.comparingInt(Bar::first)).toList();
        List<Bar> byLast = spans.stream()
                .sorted(Comparator.comparingInt(Bar::last).reversed())
                .toList();
        int low = Math.max(least, afterOutliers(byFirst).first());
        int high = Math.min(most, afterOutliers(byLast).last());
        int width = IntStream.of(WIDTHS)
                .filter(years -> Math.floorDiv(high, years) - Math.floorDiv(low, years) < MAX_BARS)
                .findFirst()
                .orElseThrow();
        List<Bar> bars = new ArrayList<>();
        for (int from = Math.floorDiv(low, width) * width; from <= high; from += width) {
            int first = Math.max(
                    least, bars.isEmpty() ? Math.min(from, byFirst.get(0).first()) : from);
            int to = from + width - 1;
            int last = Math.min(most, to >= high ? Math.max(to, byLast.get(0).last()) : to);
            bars.add(new Bar(
                    first,
                    last,
                    spans.stream()
                            .filter(span -> span.first() <= last && span.last() >= first)
                            .mapToLong(Bar::items)
                            .sum()));
        }
        return bars.size() > 1 ? bars : List.of();
    }

    private static Bar afterOutliers(List<Bar> sorted) {
        long outliers = sorted.stream().mapToLong(Bar::items).sum() / OUTLIERS;
        int at = 0;
        for (long passed = sorted.get(0).items();
                passed <= outliers;
                passed += sorted.get(at).items()) {
            at++;
        }
        return sorted.get(at);
    }
}
