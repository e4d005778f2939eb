package app.vitrine.transfer.items.survey;

import app.vitrine.transfer.sheet.Cell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The first different cells of a column and how often each occurs, for the guesses that need not see every cell. */
public final class CellSample {
    private static final int MAX_CELLS = 1000;
    private static final int MAX_CHARACTERS = 200_000;

    private final Map<Cell, Entry> entries = new LinkedHashMap<>();
    private int characters;
    private int cellsUntilFull;
    private boolean full;

    private static final class Entry {
        final ColumnProfile.Kind kind;
        int count = 1;

        Entry(ColumnProfile.Kind kind) {
            this.kind = kind;
        }
    }

    /** Counts a cell that is in the sample already, and returns its kind. */
    Optional<ColumnProfile.Kind> countAgain(Cell cell) {
        cellsUntilFull += full ? 0 : 1;
        Entry entry = entries.get(cell);
        if (entry == null) {
            return Optional.empty();
        }
        entry.count++;
        return Optional.of(entry.kind);
    }

    void add(Cell cell, ColumnProfile.Kind kind) {
        full |= entries.size() == MAX_CELLS || characters > MAX_CHARACTERS;
        if (!full) {
            entries.put(cell, new Entry(kind));
            characters += cell.text().length();
        }
    }

    /** The different texts, each on one line, in the order of their first rows. */
    public List<String> texts() {
        return entries.keySet().stream().map(Cell::line).distinct().toList();
    }

    /** How often each text occurs, without placeholders such as "N/A". */
    public Map<String, Integer> counts() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        entries.forEach((cell, entry) -> {
            if (entry.kind != ColumnProfile.Kind.NOTHING) {
                counts.merge(cell.line(), entry.count, Integer::sum);
            }
        });
        return counts;
    }

    /** The share of the cells that pass, from 0 to 1. */
    public double share(Predicate<String> test) {
        return mean(text -> test.test(text) ? 1 : 0);
    }

    public double mean(ToDoubleFunction<String> measure) {
        Map<String, Integer> counts = counts();
        return counts.entrySet().stream()
                        .mapToDouble(text -> text.getValue() * measure.applyAsDouble(text.getKey()))
                        .sum()
                / Math.max(
                        1, counts.values().stream().mapToInt(Integer::intValue).sum());
    }

    /** 1 if all cells differ, and near 0 if a few repeat often. */
    public double variety() {
        return (double) entries.size() / Math.max(1, cellsUntilFull - (full ? 1 : 0));
    }

    int size() {
        return entries.size();
    }

    public boolean hasRepeats() {
        return entries.values().stream().anyMatch(entry -> entry.count > 1);
    }
}
