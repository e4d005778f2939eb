package app.vitrine.catalogue.browse;

import java.util.ArrayList;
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
    static List<Bar> of(int[] starts, int[] ends, int least, int most) {
        if (starts.length == 0) {
            return List.of();
        }
        int[] sortedStarts =
                IntStream.of(starts).map(year -> Math.max(year, least)).sorted().toArray();
        int[] sortedEnds =
                IntStream.of(ends).map(year -> Math.min(year, most)).sorted().toArray();
        int low = sortedStarts[starts.length / OUTLIERS];
        int high = sortedEnds[ends.length - 1 - ends.length / OUTLIERS];
        int width = IntStream.of(WIDTHS)
                .filter(years -> Math.floorDiv(high, years) - Math.floorDiv(low, years) < MAX_BARS)
                .findFirst()
                .orElseThrow();
        List<Bar> bars = new ArrayList<>();
        for (int from = Math.floorDiv(low, width) * width; from <= high; from += width) {
            int first = Math.max(least, bars.isEmpty() ? Math.min(from, sortedStarts[0]) : from);
            int to = from + width - 1;
            int last = Math.min(most, to >= high ? Math.max(to, sortedEnds[ends.length - 1]) : to);
            bars.add(new Bar(
                    first,
                    last,
                    IntStream.range(0, starts.length)
                            .filter(at -> starts[at] <= last && ends[at] >= first)
                            .count()));
        }
        return bars.size() > 1 ? bars : List.of();
    }
}
