package app.vitrine.catalogue.browse;

import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A set of item ids, one bit each. A list and each of its counts need the same filters; SQLite would build them anew
 * for every statement, so they are intersected here once and handed back as a condition that costs one array lookup.
 */
public final class IdSet {
    /** Up to this many, looking each id up beats scanning an index. */
    private static final int FEW = 2000;

    private final BitSet bits;

    /** The same bits, as counting without a branch for each id is several times faster. */
    private final long[] words;

    private final int size;

    private IdSet(BitSet bits) {
        this.bits = bits;
        words = bits.toLongArray();
        size = bits.cardinality();
    }

    static IdSet of(Sql query, SqlRunner sql) {
        BitSet bits = new BitSet();
        IntStream.of(fetch(query, sql)).forEach(bits::set);
        return new IdSet(bits);
    }

    /**
     * Runs a query with the single column {@code id}, keeping its order. As one string, that is ten times faster than
     * as rows.
     */
    static int[] fetch(Sql query, SqlRunner sql) {
        return parse(sql.texts(Sql.of("select group_concat(id) from (")
                                .add(query)
                                .add(")"))
                        .get(0))
                .toArray();
    }

    /** Parses the result of {@code group_concat}. */
    static IntStream parse(String ids) {
        IntStream.Builder parsed = IntStream.builder();
        for (int start = 0; start < ids.length(); ) {
            int comma = ids.indexOf(',', start);
            int end = comma < 0 ? ids.length() : comma;
            parsed.add(Integer.parseInt(ids, start, end, 10));
            start = end + 1;
        }
        return parsed.build();
    }

    /** 1 if the id is in this set, and else 0. */
    int countOf(int id) {
        return id / Long.SIZE < words.length ? (int) (words[id / Long.SIZE] >>> id) & 1 : 0;
    }

    long countOf(int[] ids) {
        int count = 0;
        for (int id : ids) {
            count += countOf(id);
        }
        return count;
    }

    /** Those of the ids that are in this set, in their order. */
    int[] retain(int[] ids) {
        int[] kept = new int[size];
        int count = 0;
        for (int at = 0; at < ids.length && count < size; at++) {
            kept[count] = ids[at];
            count += countOf(ids[at]);
        }
        return count == size ? kept : Arrays.copyOf(kept, count);
    }

    IdSet and(IdSet other) {
        BitSet both = (BitSet) bits.clone();
        both.and(other.bits);
        return new IdSet(both);
    }

    /** Equal for equal sets, and far shorter than a list of the ids. */
    String encoded() {
        return Base64.getEncoder().encodeToString(bits.toByteArray());
    }

    int size() {
        return size;
    }

    boolean isFew() {
        return size() <= FEW;
    }

    public List<Long> toList() {
        return bits.stream().mapToObj(Long::valueOf).toList();
    }

    /** The condition that a column holds one of the ids. */
    Sql contains(String column) {
        if (isFew()) {
            return Sql.of(column + " in").add(Sql.list(toList()));
        }
        int first = bits.nextSetBit(0);
        byte[] flags = new byte[bits.length() - first];
        bits.stream().forEach(id -> flags[id - first] = 1);
        // substr counts from 1, and would treat a negative position as counted from the end.
        return Sql.of("substr(?, max(" + column + " - ?, 0), 1) = x'01'", flags, first - 1);
    }
}
