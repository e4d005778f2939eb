package app.vitrine.catalogue.browse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HistogramTest {
    private static List<Histogram.Bar> of(int... years) {
        return Histogram.of(
                IntStream.of(years)
                        .mapToObj(year -> new Histogram.Bar(year, year, 1))
                        .toList(),
                -9999,
                9999);
    }

    @Test
    void barsHaveARoundWidthAndMayBeEmpty() {
        assertThat(of(1951, 1958, 1996))
                .containsExactly(
                        new Histogram.Bar(1950, 1959, 2),
                        new Histogram.Bar(1960, 1969, 0),
                        new Histogram.Bar(1970, 1979, 0),
                        new Histogram.Bar(1980, 1989, 0),
                        new Histogram.Bar(1990, 1999, 1));
        assertThat(of(1951, 1951)).isEmpty();
    }

    @Test
    void anOutlierWidensOnlyItsOwnBar() {
        int[] years =
                IntStream.concat(IntStream.of(19), IntStream.range(1900, 1980)).toArray();

        assertThat(of(years)).hasSize(8).first().isEqualTo(new Histogram.Bar(19, 1909, 11));
    }

    @Test
    void aSpanCountsInEachBarThatItOverlapsWithinTheChosenBounds() {
        assertThat(Histogram.of(
                        List.of(new Histogram.Bar(1800, 1999, 1), new Histogram.Bar(1901, 1901, 3)), 1900, 1902))
                .extracting(Histogram.Bar::items)
                .containsExactly(1L, 4L, 1L);
    }

    @Property(seed = "18")
    void everyYearIsInExactlyOneOfAtMostNineBars(
            @ForAll @net.jqwik.api.constraints.Size(min = 1, max = 120)
                    List<@IntRange(min = -9999, max = 9999) Integer> years) {
        List<Histogram.Bar> bars = of(years.stream().mapToInt(Integer::intValue).toArray());

        assertThat(bars).hasSizeLessThan(10);
        assertThat(bars.stream().mapToLong(Histogram.Bar::items).sum()).isEqualTo(bars.isEmpty() ? 0 : years.size());
    }
}
