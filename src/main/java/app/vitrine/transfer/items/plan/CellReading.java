package app.vitrine.transfer.items.plan;

import app.vitrine.catalogue.type.FieldType;
import app.vitrine.catalogue.type.ValueType;
import app.vitrine.transfer.items.survey.CellWords;
import app.vitrine.transfer.sheet.Cell;
import jakarta.json.bind.adapter.JsonbAdapter;
import java.util.Optional;

/** How far an import interprets what cells say. It is chosen once for a sheet, and remembered with its columns. */
public enum CellReading {
    /**
     * As Vitrine stores them, for exports and scripts: a description is Markdown, "Unknown" is a maker, and 0 a year.
     */
    EXACT,
    /** As people and shops write them: HTML is converted, and words for nothing are left out. */
    TIDIED;

    /** A mapping stores it as the JSON boolean {@code literal}. */
    public static class Adapter implements JsonbAdapter<CellReading, Boolean> {
        @Override
        public Boolean adaptToJson(CellReading reading) {
            return reading == EXACT;
        }

        @Override
        public CellReading adaptFromJson(Boolean literal) {
            return literal ? EXACT : TIDIED;
        }
    }

    /** Whether doubtful cells are mended or dropped with a warning, and not passed on for their field to refuse. */
    public boolean tidies() {
        return this == TIDIED;
    }

    public String text(String cell) {
        return tidies() ? CellText.plain(cell) : cell;
    }

    /** The text from which a list of makers is split. */
    public String makers(Cell cell) {
        return tidies() ? CellText.plain(cell.text()) : cell.line();
    }

    public boolean meansNoMaker(String name) {
        return tidies() && CellWords.isUnknown(name);
    }

    /** As Markdown; empty if the cell holds none. */
    public Optional<String> description(Cell cell) {
        return cell.isEmpty() || (tidies() && CellWords.isNothing(cell.text()))
                ? Optional.empty()
                : Optional.of(tidies() ? CellText.markdown(cell.text()) : cell.text());
    }

    /** "N/A" where it cannot be meant as text, and 0 for an unknown year. */
    public boolean isPlaceholder(String line, FieldType type) {
        boolean nothing = type.valueType().cellSyntax() != ValueType.CellSyntax.FREE_TEXT && CellWords.isNothing(line);
        if (!tidies()) {
            return nothing && type != FieldType.PERIOD;
        }
        return nothing
                || CellWords.isNull(line)
                || (line.equals("0") && (type == FieldType.YEAR || type == FieldType.PERIOD));
    }
}
