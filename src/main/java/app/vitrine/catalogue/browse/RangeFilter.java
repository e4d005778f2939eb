package app.vitrine.catalogue.browse;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.ValueType;
import app.vitrine.platform.web.http.Address;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;

/** A filter shown as two bounds, and for dates with bars that each set both. */
public record RangeFilter(FieldDefinition field, List<Bar> bars) {
    private static final int LAST_YEAR = 9999;

    /** {@code height} is in percent of the highest. */
    public record Bar(int first, int last, long items, long height, String link) {
        int width() {
            return last - first;
        }

        public String years() {
            return first == last ? Integer.toString(first) : first + "–" + last;
        }
    }

    /** Empty if it is not in use and could not narrow the list. {@code values} are those of the list's items. */
    static Optional<RangeFilter> of(FieldDefinition field, List<RangeIndex.Span> values, Address address) {
        String from = address.parameter(field.slug() + Filter.FROM);
        String to = address.parameter(field.slug() + Filter.TO);
        if (from.isEmpty() && to.isEmpty() && values.size() < 2) {
            return Optional.empty();
        }
        ValueType type = field.valueType();
        List<Histogram.Bar> bars = type.years()
                .map(years -> Histogram.of(
                        values.stream()
                                .map(span -> new Histogram.Bar(
                                        years.applyAsInt(span.start()), years.applyAsInt(span.end()), span.items()))
                                .toList(),
                        year(type.bound(field, from, false), years).orElse(-LAST_YEAR),
                        year(type.bound(field, to, true), years).orElse(LAST_YEAR)))
                .orElse(List.of());
        double most = bars.stream().mapToLong(Histogram.Bar::items).max().orElse(1);
        return Optional.of(new RangeFilter(
                field,
                bars.stream()
                        .map(bar -> new Bar(
                                bar.first(),
                                bar.last(),
                                bar.items(),
                                (long) Math.ceil(100 * bar.items() / most),
                                address.with(field.slug() + Filter.FROM, List.of(type.boundOfYear(bar.first(), false)))
                                        .with(field.slug() + Filter.TO, List.of(type.boundOfYear(bar.last(), true)))
                                        .link()))
                        .toList()));
    }

    /** For the axis. An outer bar that has taken in outliers is named by its inner end. */
    public String start() {
        Bar first = bars.get(0);
        return first.width() > usualWidth() ? "≤ " + first.last() : Integer.toString(first.first());
    }

    public String end() {
        Bar last = bars.get(bars.size() - 1);
        return last.width() > usualWidth() ? "≥ " + last.first() : Integer.toString(last.last());
    }

    private int usualWidth() {
        return bars.size() > 2 ? bars.get(1).width() : Integer.MAX_VALUE;
    }

    public List<String> parameters() {
        return List.of(field.slug() + Filter.FROM, field.slug() + Filter.TO);
    }

    private static Optional<Integer> year(Optional<Object> bound, DoubleToIntFunction years) {
        return bound.map(key -> years.applyAsInt(((Number) key).doubleValue()));
    }
}
