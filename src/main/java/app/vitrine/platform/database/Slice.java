package app.vitrine.platform.database;

import app.vitrine.platform.problem.NotFoundException;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.function.Function;

/** One page of a longer list. Pages count from 1. */
public record Slice<T>(List<T> rows, int page, int size, long total) {
    /**
     * Throws {@link NotFoundException} for a page past the end, before any row is read; the first page always exists.
     */
    public static <T> Slice<T> of(TypedQuery<Long> count, TypedQuery<T> rows, int page, int size) {
        long total = count.getSingleResult();
        long first = (page - 1L) * size;
        if (page > 1 && first >= total) {
            throw new NotFoundException();
        }
        return new Slice<>(rows.setFirstResult((int) first).setMaxResults(size).getResultList(), page, size, total);
    }

    public long pages() {
        return Math.max(1, (total + size - 1) / size);
    }

    public <R> Slice<R> map(Function<T, R> mapper) {
        return new Slice<>(rows.stream().map(mapper).toList(), page, size, total);
    }
}
