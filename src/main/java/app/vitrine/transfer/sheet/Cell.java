package app.vitrine.transfer.sheet;

import app.vitrine.platform.text.Text;

/**
 * What a cell shows.
 *
 * @param exact whether it is a workbook's own number or date, whose spelling is beyond doubt: a decimal point, or ISO
 */
public record Cell(String text, boolean exact) {
    public static final Cell EMPTY = new Cell("", false);

    public static Cell of(String text) {
        return Text.line(text).isEmpty() ? EMPTY : new Cell(text, false);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public String line() {
        return Text.line(text);
    }
}
