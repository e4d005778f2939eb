package app.vitrine.transfer.items.survey;

import app.vitrine.catalogue.type.value.Availability;
import app.vitrine.platform.text.DateText;
import java.util.Optional;
import java.util.stream.Stream;

/** What a column says about availability: it names the state, or says yes or no to the one in its heading. */
public record SaleColumn(ColumnProfile column) {
    /**
     * Empty if the cell cannot be read so. {@code reserved} is whether the item is now, which yes or no to "sold"
     * leaves alone.
     */
    public Optional<Availability> read(String cell, boolean reserved) {
        Optional<Availability> named = Availability.named(cell);
        Availability unsold = reserved ? Availability.RESERVED : Availability.AVAILABLE;
        if (named.isPresent()) {
            return named;
        }
        if (column.means(Meaning.SOLD)) {
            return yesOrNo(cell)
                    .or(() -> DateText.of(cell).map(day -> true))
                    .map(sold -> sold ? Availability.SOLD : unsold);
        }
        if (column.means(Meaning.RESERVED)) {
            return yesOrNo(cell).map(held -> held ? Availability.RESERVED : Availability.AVAILABLE);
        }
        // An empty cell means no only where the column has nothing but ticks.
        if (cell.isEmpty() && (!column.means(Meaning.IN_STOCK) || column.hasSeveralValues())) {
            return Optional.of(Availability.AVAILABLE);
        }
        return yesOrNo(cell)
                .filter(any -> column.means(Meaning.IN_STOCK))
                .map(there -> there ? unsold : Availability.SOLD);
    }

    /**
     * From 0 if it is about something else. A library's books are "available" too, so that alone takes a price beside
     * it.
     */
    public int score(boolean besidePrice) {
        CellSample sample = column.sample();
        boolean headed = Stream.of(Meaning.SOLD, Meaning.RESERVED, Meaning.IN_STOCK, Meaning.AVAILABILITY)
                .anyMatch(column::means);
        if (!headed
                || column.isEmpty()
                || sample.share(text -> read(text, false).isPresent()) < 1) {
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
