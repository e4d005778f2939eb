package app.vitrine.transfer.items.survey;

import app.vitrine.platform.text.Readings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The evidence for which of two formats a column uses: a decimal point or comma, or the day or the month first. */
public final class Convention<T> {
    private boolean onlyFirst;
    private boolean onlySecond;
    private final Map<String, Doubt<T>> doubts = new LinkedHashMap<>();

    /** A cell that has a different value in each format. */
    public record Doubt<T>(String text, Readings<T> readings) {}

    void add(String text, Readings<T> readings) {
        onlyFirst |= readings.second() == null;
        onlySecond |= readings.first() == null;
        if (readings.isAmbiguous()) {
            // Keeps one example with a comma, and one without.
            doubts.putIfAbsent(text.contains(",") ? "," : "", new Doubt<>(text, readings));
        }
    }

    /** Whether it is the second format; empty if no cell decides it, or the cells disagree. */
    public Optional<Boolean> settled() {
        return onlyFirst == onlySecond ? Optional.empty() : Optional.of(onlySecond);
    }

    /** An ambiguous cell, if the column's format is undecided. */
    public Optional<Doubt<T>> open() {
        return doubts().filter(any -> settled().isEmpty()).findFirst();
    }

    Stream<Doubt<T>> doubts() {
        return doubts.values().stream();
    }

    /** Whether some cells can only be read in one, and some only in the other. */
    public boolean isMixed() {
        return onlyFirst && onlySecond;
    }
}
