package app.vitrine.catalogue.browse;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A ranged field's values in memory, in order: for each item that has one, where it starts and ends. */
public final class RangeIndex {
    private final int[] ids;
    private final double[] starts;
    private final double[] ends;

    /** A value, and how many items have it. */
    public record Span(double start, double end, int items) {}

    private RangeIndex(int[] ids, double[] starts, double[] ends) {
        this.ids = ids;
        this.starts = starts;
        this.ends = ends;
    }

    /** {@code readable} is a condition on {@code item_id}. */
    static RangeIndex of(FieldDefinition field, Sql readable, SqlRunner sql) {
        record Columns(String ids, String starts, String ends) {}
        boolean points = field.type().isOrdered();
        // In SQLite all numbers sort before any text, which is what a period without a date has.
        Columns all = sql.list(
                        Columns.class,
                        Sql.of("select group_concat(item_id) as ids, group_concat(sort_value) as starts,")
                                .add("group_concat(sort_end) as ends from (select item_id, sort_value,")
                                .add(points ? "null as sort_end" : "sort_end")
                                .add("from item_value where field_id = ? and sort_value < '' and", field.id())
                                .add(readable)
                                .add(points ? "order by sort_value)" : "order by sort_value, sort_end)"))
                .get(0);
        double[] starts = parse(all.starts());
        return new RangeIndex(IdSet.parse(all.ids()).toArray(), starts, points ? starts : parse(all.ends()));
    }

    /** The different values of these items, by their start. */
    List<Span> among(IdSet items) {
        List<Span> spans = new ArrayList<>();
        int count = 0;
        for (int at = 0; at < ids.length; at++) {
            count += items.countOf(ids[at]);
            boolean lastOfValue = at + 1 == ids.length || starts[at + 1] != starts[at] || ends[at + 1] != ends[at];
            if (lastOfValue && count > 0) {
                spans.add(new Span(starts[at], ends[at], count));
                count = 0;
            }
        }
        return spans;
    }

    private static double[] parse(String numbers) {
        return Stream.of(StringUtils.split(numbers, ','))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
