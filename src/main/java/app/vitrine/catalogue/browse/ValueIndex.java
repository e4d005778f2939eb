package app.vitrine.catalogue.browse;

import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * An in-memory index from a filter's values to item ids. Counting among a list's matches is much faster here than in
 * SQLite, which would scan the whole field for each list.
 */
final class ValueIndex {
    private final List<Value> values;

    private ValueIndex(List<Value> values) {
        this.values = values;
    }

    private record Group(String value, String key, String items) {}

    private static final class Value {
        private final String text;
        private final String key;
        private final int[] ids;

        Value(Group group) {
            text = group.value();
            key = group.key();
            ids = IdSet.parse(group.items()).toArray();
        }
    }

    private record Counted(boolean chosen, long items, int position) {}

    /** From a query with the columns {@code value}, {@code key}, {@code sort_key} and {@code items}, a list of ids. */
    static ValueIndex of(Sql groups, SqlRunner sql) {
        return new ValueIndex(
                sql
                        .list(
                                Group.class,
                                Sql.of("select value, key, items from (")
                                        .add(groups)
                                        .add(") order by sort_key"))
                        .stream()
                        .map(Value::new)
                        .toList());
    }

    /**
     * The chosen values and then the most frequent ones, leaving out those that no match has. With {@code all}, every
     * item matches.
     */
    List<ValueCount> top(IdSet matches, boolean all, List<Object> chosenKeys, int limit) {
        Comparator<Counted> rank = Comparator.comparing(Counted::chosen)
                .thenComparingLong(Counted::items)
                .thenComparingInt(counted -> -counted.position());
        PriorityQueue<Counted> best = new PriorityQueue<>(rank);
        for (int at = 0; at < values.size(); at++) {
            Value value = values.get(at);
            long items = all ? value.ids.length : matches.countOf(value.ids);
            if (items > 0) {
                best.add(new Counted(chosenKeys.contains(value.key), items, at));
            }
            if (best.size() > limit) {
                best.remove();
            }
        }
        return best.stream()
                .sorted(rank.reversed())
                .map(counted -> new ValueCount(values.get(counted.position()).text, counted.items()))
                .toList();
    }
}
