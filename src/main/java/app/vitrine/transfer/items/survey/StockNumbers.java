package app.vitrine.transfer.items.survey;

import java.util.List;

/** The stock numbers or bar codes of a product and its variants, which share one cell. Its own comes first. */
public final class StockNumbers {
    static final String SEPARATOR = "; ";

    private StockNumbers() {}

    /** Any other column's text is one value. */
    public static List<String> in(String heading, String text) {
        return text.contains(SEPARATOR) && Meaning.STOCK_NUMBER.occursIn(heading)
                ? List.of(text.split(SEPARATOR))
                : List.of(text);
    }

    /** As many of them as fit into {@code maxLength} characters. Any other text is returned as it is. */
    public static String limit(String heading, String text, int maxLength) {
        int end = text.lastIndexOf(SEPARATOR, maxLength);
        return text.length() > maxLength && end > 0 && Meaning.STOCK_NUMBER.occursIn(heading)
                ? text.substring(0, end)
                : text;
    }
}
