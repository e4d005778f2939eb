package app.vitrine.platform.text;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * What a cell means in each of two conventions: with a decimal point or a decimal comma, or with the day or the month
 * first. Where they differ, the rest of the column must settle it.
 */
public record Readings<T>(@Nullable T first, @Nullable T second) {
    public boolean exists() {
        return first != null || second != null;
    }

    public boolean isAmbiguous() {
        return first != null && second != null && !first.equals(second);
    }

    /** The reading in one convention, or else the only one there is. */
    public T in(boolean secondConvention) {
        return requireNonNull(first == null || (secondConvention && second != null) ? second : first);
    }
}
