package app.vitrine.transfer.items.plan;

/**
 * How a column's cells are written. It is remembered as JSON, so the names must not change.
 *
 * @param answered whether the owner has said before how its ambiguous numbers or dates are meant
 * @param literal whether the cells are as Vitrine stores them: a description is Markdown, "Unknown" is a maker, and 0
 *     is a year
 */
public record CellFormat(
        boolean decimalComma, boolean monthFirst, boolean answered, ListSeparator separator, boolean literal) {
    CellFormat asAnswered() {
        return new CellFormat(decimalComma, monthFirst, true, separator, literal);
    }
}
