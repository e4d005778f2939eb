package app.vitrine.transfer.items;

import app.vitrine.transfer.sheet.Readings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a column's cells have shown so far about which of two conventions it follows. */
final class Convention<T> {
    private boolean onlyFirst;
    private boolean onlySecond;
    private @Nullable Doubt<T> doubt;

    /** A cell that means something else in each. */
    record Doubt<T>(String text, Readings<T> readings) {}

    void add(String text, Readings<T> readings) {
        onlyFirst |= readings.second() == null;
        onlySecond |= readings.first() == null;
        if (doubt == null && readings.isAmbiguous()) {
            doubt = new Doubt<>(text, readings);
        }
    }

    /** Whether it is the second; empty if no cell tells, or they contradict each other. */
    Optional<Boolean> settled() {
        return onlyFirst == onlySecond ? Optional.empty() : Optional.of(onlySecond);
    }

    /** A cell whose meaning the column leaves open. */
    Optional<Doubt<T>> open() {
        return Optional.ofNullable(settled().isPresent() ? null : doubt);
    }
}
