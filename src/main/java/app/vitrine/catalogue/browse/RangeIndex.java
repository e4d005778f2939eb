package app.vitrine.catalogue.browse;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A ranged field's values in memory: for each item that has one, where it starts and ends. */
public final class RangeIndex {
    private final int[] ids;
    private final double[] starts;
    private final double[] ends;

    private RangeIndex(int[] ids, double[] starts, double[] ends) {
        this.ids = ids;
        this.starts = starts;
        this.ends = ends;
    }

    /** {@code readable} is a condition on {@code item_id}. */
    static RangeIndex of(FieldDefinition field, Sql readable, SqlRunner sql) {
        record Columns(String ids, String starts, String ends) {}
        // In SQLite all numbers sort before any text, which is what a period without a date has.
        Columns all =
                sql.list(Columns.class, Sql.of("""
                select group_concat(item_id) as ids, group_concat(sort_value) as starts, group_concat(sort_end) as ends
                from item_value where field_id = ? and sort_value < '' and""", field.id()).add(readable)).get(0);
        double[] starts = parse(all.starts());
        return new RangeIndex(
                IdSet.parse(all.ids()).toArray(), starts, field.type().isOrdered() ? starts : parse(all.ends()));
    }

    /** The values of just these items. */
    RangeIndex among(IdSet items) {
        int[] kept =
                IntStream.range(0, ids.length).filter(at -> items.has(ids[at])).toArray();
        return new RangeIndex(
                IntStream.of(kept).map(at -> ids[at]).toArray(),
                IntStream.of(kept).mapToDouble(at -> starts[at]).toArray(),
                IntStream.of(kept).mapToDouble(at -> ends[at]).toArray());
    }

    /** Whether bounds could tell some of the values from others. */
    boolean varies() {
        return IntStream.range(1, ids.length).anyMatch(at -> starts[at] != starts[0] || ends[at] != ends[0]);
    }

    int[] startYears(DoubleToIntFunction years) {
        return DoubleStream.of(starts).mapToInt(years).toArray();
    }

    int[] endYears(DoubleToIntFunction years) {
        return DoubleStream.of(ends).mapToInt(years).toArray();
    }

    private static double[] parse(String numbers) {
        return Stream.of(StringUtils.split(numbers, ','))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
