package app.vitrine.platform.database;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Runs {@link Sql} for services, through the same {@code EntityManager} and so in the same transaction as their
 * entities.
 */
@Stateless
@TransactionAttribute(SUPPORTS)
public class SqlRunner {
    @PersistenceContext
    private EntityManager em;

    public List<Row> rows(Sql sql) {
        List<?> results = query(sql).getResultList();
        return results.stream().map(Row::new).toList();
    }

    public List<Long> numbers(Sql sql) {
        return rows(sql).stream().map(row -> row.number(0)).toList();
    }

    public long number(Sql sql) {
        return numbers(sql).get(0);
    }

    /** One page of {@code rows}, whose number in all is what {@code count} gives. */
    public Slice<Row> slice(Sql count, Sql rows, int page, int size) {
        return Slice.of(number(count), page, size, first -> rows(rows.add("limit ? offset ?", size, first)));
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

    /** Gives how many rows it changed. */
    @TransactionAttribute(MANDATORY)
    public int execute(Sql sql) {
        return query(sql).executeUpdate();
    }

    private Query query(Sql sql) {
        Query query = em.createNativeQuery(sql.text());
        for (int i = 0; i < sql.parameters().size(); i++) {
            query.setParameter(i + 1, sql.parameters().get(i));
        }
        return query;
    }
}
