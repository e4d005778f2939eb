package app.vitrine.transfer.items.survey;

import app.vitrine.catalogue.type.value.Availability;
import app.vitrine.platform.text.DateText;
import java.util.Optional;
import java.util.stream.Stream;

/** What a column says about availability: it names the state, or says yes or no to the one in its heading. */
public record SaleColumn(ColumnProfile column) {
    /**
     * Empty if the cell cannot be read so. It changes no more of the item's {@code present} state than it contradicts:
     * "not sold" leaves a reserved item reserved, and "not available" leaves a sold one sold.
     */
    public Optional<Availability> read(String cell, Availability present) {
        Availability unsold = present == Availability.SOLD ? Availability.AVAILABLE : present;
        Availability unavailable = present == Availability.AVAILABLE ? Availability.UNAVAILABLE : present;
        Optional<Availability> named = Availability.named(cell);
        if (named.isPresent()) {
            return named.map(
                    state -> state == Availability.UNAVAILABLE && present == Availability.SOLD ? present : state);
        }
        if (column.means(Meaning.SOLD)) {
            return yesOrNo(cell)
                    .or(() -> DateText.of(cell).map(day -> true))
                    .map(sold -> sold ? Availability.SOLD : unsold);
        }
        if (column.means(Meaning.RESERVED)) {
            return yesOrNo(cell).map(held -> held ? Availability.RESERVED : Availability.AVAILABLE);
        }
        return readPresence(cell, present, column.means(Meaning.IN_STOCK) ? Availability.SOLD : unavailable);
    }

    /** For a column such as "In stock" or "Available", whose no means {@code absent}. */
    private Optional<Availability> readPresence(String cell, Availability present, Availability absent) {
        boolean asks = column.means(Meaning.IN_STOCK) || column.means(Meaning.AVAILABLE);
        // An empty cell means no only where the column has nothing but ticks.
        if (cell.isEmpty() && (!asks || column.hasSeveralValues())) {
            return Optional.of(Availability.AVAILABLE);
        }
        Availability there = present == Availability.RESERVED ? present : Availability.AVAILABLE;
        return yesOrNo(cell).filter(any -> asks).map(yes -> yes ? there : absent);
    }

    /**
     * From 0 if it is about something else. A library's books are "available" too, so that alone takes a price beside
     * it.
     */
    public int score(boolean besidePrice) {
        CellSample sample = column.sample();
        boolean headed = Stream.of(
                        Meaning.SOLD, Meaning.RESERVED, Meaning.IN_STOCK, Meaning.AVAILABLE, Meaning.AVAILABILITY)
                .anyMatch(column::means);
        if (!headed
                || column.isEmpty()
                || sample.share(text -> read(text, Availability.AVAILABLE).isPresent()) < 1) {
            return 0;
        }
        if (sample.share(text -> Availability.named(text).equals(Optional.of(Availability.SOLD))) > 0) {
            return 3;
        }
        // The dates of sales are worth a field of their own, for staff.
        return column.means(Meaning.SOLD) && !column.isAll(ColumnProfile.Kind.DATE)
                ? 2
                : besidePrice && !column.means(Meaning.SOLD) ? 1 : 0;
    }

    private static Optional<Boolean> yesOrNo(String cell) {
        return cell.isEmpty() ? Optional.of(false) : CellWords.flag(cell);
    }
}
