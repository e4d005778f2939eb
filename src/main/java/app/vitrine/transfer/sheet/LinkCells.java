package app.vitrine.transfer.sheet;

import app.vitrine.platform.text.Vocabulary;
import app.vitrine.transfer.sheet.workbook.StoredCell;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells a link whose text only says "open" from one whose text is the value, such as a title that links to a shop. */
final class LinkCells {
    private static final Vocabulary LINK_WORDS = new Vocabulary("cell.link");
    private static final int MAX_TEXTS = 4;

    /** By column, the first link of each text, until there are too many different texts. */
    private final Map<Integer, Map<String, String>> firstLinks = new HashMap<>();

    private final Map<Integer, Integer> repeats = new HashMap<>();

    boolean survey(int number, List<StoredCell> cells) {
        for (StoredCell cell : cells) {
            Map<String, String> first =
                    cell.link().isEmpty() ? null : firstLinks.computeIfAbsent(cell.column(), column -> new HashMap<>());
            if (first != null
                    && first.size() <= MAX_TEXTS
                    && !first.computeIfAbsent(cell.text(), text -> cell.link()).equals(cell.link())) {
                repeats.merge(cell.column(), 1, Integer::sum);
            }
        }
        return true;
    }

    /**
     * The address, if it is what the cell stands for: its text is a word for a link, or most of its column's links
     * share one.
     */
    Optional<Cell> addressOf(StoredCell cell) {
        if (cell.link().isEmpty() || cell.link().startsWith("#")) {
            return Optional.empty();
        }
        int texts = firstLinks.getOrDefault(cell.column(), Map.of()).size();
        boolean placeholder =
                LINK_WORDS.is(cell.text()) || (texts <= MAX_TEXTS && repeats.getOrDefault(cell.column(), 0) >= texts);
        return Optional.of(Cell.of(cell.link().replaceFirst("^mailto:", ""))).filter(address -> placeholder);
    }
}
