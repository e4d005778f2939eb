package app.vitrine.transfer.sheet;

import java.util.regex.Pattern;

/**
 * CSV has no types, and a spreadsheet program runs whatever starts like a formula. An apostrophe before it keeps it
 * text. Text that already has apostrophes there gets one more, so that taking one off always gives the original.
 */
final class FormulaGuard {
    private static final Pattern LIKE_FORMULA = Pattern.compile("'*\\s*[=+\\-@＝＋－＠]");
    /** How some programs keep the zeros of {@code ="0042"}. */
    private static final Pattern QUOTED_CONSTANT = Pattern.compile("=\"[^\"]*\"");

    private FormulaGuard() {}

    static String add(String text) {
        return LIKE_FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String remove(String text) {
        if (text.startsWith("'") && LIKE_FORMULA.matcher(text).lookingAt()) {
            return text.substring(1);
        }
        return text.startsWith("=") && QUOTED_CONSTANT.matcher(text).matches()
                ? text.substring(2, text.length() - 1)
                : text;
    }
}
