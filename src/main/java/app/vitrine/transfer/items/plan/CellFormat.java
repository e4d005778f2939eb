package app.vitrine.transfer.items.plan;

import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTypeAdapter;

/**
 * How a column's cells are written. It is remembered as JSON, so the names must not change.
 *
 * @param answered whether the owner has said before how its ambiguous numbers or dates are meant
 */
public record CellFormat(
        boolean decimalComma,
        boolean monthFirst,
        boolean answered,
        ListSeparator separator,

        @JsonbProperty("literal") @JsonbTypeAdapter(CellReading.Adapter.class)
        CellReading reading) {
    CellFormat asAnswered() {
        return new CellFormat(decimalComma, monthFirst, true, separator, reading);
    }
}
