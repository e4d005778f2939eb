package app.vitrine.platform.database;

import java.util.List;
import java.util.stream.IntStream;

/** Cuts work on many rows into pieces, so that only one piece's data is in memory at a time. */
public final class Batches {
    private static final int SIZE = 500;

    private Batches() {}

    public static <T> List<List<T>> of(List<T> all) {
        return IntStream.iterate(0, start -> start < all.size(), start -> start + SIZE)
                .mapToObj(start -> all.subList(start, Math.min(start + SIZE, all.size())))
                .toList();
    }
}
