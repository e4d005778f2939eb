package app.vitrine.platform.database;

import app.vitrine.platform.ServiceHelper;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Runs {@link Sql} through the services' {@code EntityManager}, and so in the same transaction as their entities. */
@ServiceHelper
public class SqlRunner {
    @PersistenceContext
    private EntityManager em;

    /** Fills one record for each row, by column name. Other columns are ignored. */
    public <R extends Record> List<R> list(Class<R> type, Sql sql) {
        // Jakarta Persistence 3.1 gives no column names for a native query.
        List<?> rows = query(sql).setHint("eclipselink.result-type", "Map").getResultList();
        if (rows.isEmpty()) {
            return List.of();
        }
        RecordColumns columns = RecordColumns.of(type);
        int[] positions = columns.positionsIn(((Map<?, ?>) rows.get(0))
                .keySet().stream().map(Object::toString).toList());
        return rows.stream()
                .map(row -> type.cast(columns.read(((Map<?, ?>) row).values().toArray(), positions)))
                .toList();
    }

    public <R extends Record> Optional<R> first(Class<R> type, Sql sql) {
        return list(type, sql).stream().findFirst();
    }

    /** For a query with one column. NULL is an empty string. */
    public List<String> texts(Sql sql) {
        List<?> values = query(sql).getResultList();
        return values.stream().map(value -> Objects.toString(value, "")).toList();
    }

    public List<Long> numbers(Sql sql) {
        List<?> values = query(sql).getResultList();
        return values.stream().map(value -> ((Number) value).longValue()).toList();
    }

    public long number(Sql sql) {
        return numbers(sql).get(0);
    }

    /** One page of {@code rows}. {@code count} is the query for their total. */
    public <R extends Record> Slice<R> slice(Class<R> type, Sql count, Sql rows, int page, int size) {
        return Slice.of(number(count), page, size, first -> list(type, rows.add("limit ? offset ?", size, first)));
    }

    /** One page of ids. An offset costs as many steps as it skips, so late pages are read backwards from the end. */
    public Slice<Long> sliceFromNearerEnd(long total, Sql forwards, Sql backwards, int page, int size) {
        return Slice.of(total, page, size, first -> {
            if (first <= total / 2) {
                return numbers(forwards.add("limit ? offset ?", size, first));
            }
            long count = Math.min(size, total - first);
            List<Long> ids = new ArrayList<>(numbers(backwards.add("limit ? offset ?", count, total - first - count)));
            Collections.reverse(ids);
            return ids;
        });
    }

    /** Returns the number of changed rows. */
    public int execute(Sql sql) {
        return query(sql).executeUpdate();
    }

    /** Runs writes that change nothing but drafts, and so leave cached pages valid. Call it inside a transaction. */
    public void writeDraft(Runnable writes) {
        em.flush();
        WriteConnection.setWritingDraft(true);
        try {
            writes.run();
            em.flush();
        } finally {
            WriteConnection.setWritingDraft(false);
        }
    }

    private Query query(Sql sql) {
        Query query = em.createNativeQuery(sql.text());
        for (int i = 0; i < sql.parameters().size(); i++) {
            query.setParameter(i + 1, sql.parameters().get(i));
        }
        return query;
    }
}
