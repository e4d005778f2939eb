package app.vitrine.catalogue;

import java.util.List;

/**
 * The stored values that a change to a field would delete.
 *
 * @param examples the first different ones, each with how often it occurs
 */
public record ValueLoss(long count, List<Example> examples) {
    /** A value that does not convert. */
    public record Example(String value, long items) {}

    /** How many are not among the examples. */
    public long others() {
        return count - examples.stream().mapToLong(Example::items).sum();
    }
}
