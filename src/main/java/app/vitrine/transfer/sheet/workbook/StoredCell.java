package app.vitrine.transfer.sheet.workbook;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.jspecify.annotations.Nullable;

/**
 * A cell that is not empty.
 *
 * @param number its value, if that is a number
 * @param format the number's format, in Excel's codes
 * @param rows how many rows it is merged over, its own included
 * @param link the address that it links to, or empty
 */
public record StoredCell(int column, String text, @Nullable BigDecimal number, String format, int rows, String link) {
    private static final Pattern LINK_FORMULA = Pattern.compile("(?i)HYPERLINK\\(\\s*\"([^\"]+)\"\\s*[,;)]");
    /** The built-in formats for dates, which differ by country. */
    private static final Set<Integer> DATE_FORMATS =
            Set.of(14, 15, 16, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58);

    /** {@code own} is the workbook's code for the format, if it has one. */
    static String format(int id, @Nullable String own) {
        // Some programs give their own number formats the ids of East Asian dates.
        boolean numeric = own != null && own.matches("[#0].*");
        if (DATE_FORMATS.contains(id) && !numeric) {
            return "d";
        }
        // The dollar of the built-in currency formats stands for the reader's own currency.
        boolean currency = (id >= 5 && id <= 8) || (own == null && id >= 41 && id <= 44);
        return currency ? "" : Objects.toString(own == null ? BuiltinFormats.getBuiltinFormat(id) : own, "");
    }

    static String linkIn(String formula) {
        Matcher link = LINK_FORMULA.matcher(formula);
        return link.find() ? link.group(1) : "";
    }

    /** An ISO date with a time, as a spreadsheet program shows it. */
    static String shownDate(String iso) {
        return iso.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "").replace('T', ' ');
    }
}
