package app.vitrine.platform.text;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The forms in which text is compared, searched and sorted. SQLite on its own folds only ASCII. */
public final class TextKeys {
    // Accents are removed only in these scripts. In others, a combining mark makes a different letter.
    private static final Pattern ACCENTS = Pattern.compile("(?<=[\\p{IsLatin}\\p{IsGreek}])\\p{M}+");
    private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{N}\\p{M}]\\p{M}*");
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=.)");
    private static final Map<String, String> STROKED_LETTERS =
            Map.of("ł", "l", "ø", "o", "đ", "d", "ð", "d", "ħ", "h", "þ", "th", "æ", "ae", "œ", "oe");

    /** Punctuation and an article at the start. The "A" of "A 4" is no article. */
    private static final Map<Language, Pattern> NOT_SORTED = Map.of(
            Language.ENGLISH, leading("the |an? (?!\\d)"),
            Language.GERMAN, leading("(der|die|das|ein|eine) "),
            Language.FRENCH, leading("(le|la|les|un|une) |l['’]"),
            Language.SPANISH, leading("(el|la|los|las|un|una) "));

    private TextKeys() {}

    /** Equal for texts that differ only in case or spacing: "Honda" and "HONDA ". */
    public static String identity(String text) {
        if (Text.isTidyAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        // Going through upper case makes "ß" equal to "SS".
        return Normalizer.normalize(Text.line(text), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** Letters and digits only, without accents, so that "mt07" is found in "MT-07" and "lodz" in "Łódź". */
    public static String search(String text) {
        // A fast path, as indexing calls this for every word.
        if (isAsciiWord(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return words(text).replace(" ", "").replace('ς', 'σ');
    }

    /** Sorts as people expect: whatever the case and accents, and with "No. 2" before "No. 10". */
    public static String sort(String text) {
        return NUMBER.matcher(plain(text)).replaceAll(number -> {
            String digits = LEADING_ZEROS.matcher(number.group()).replaceFirst("");
            String length = Integer.toString(digits.length());
            return "0".repeat(Math.max(0, 3 - length.length())) + length + digits;
        });
    }

    /** The same for a title or a name: "The Road" is under R and "[Untitled]" under U, by the site's language. */
    public static String title(String text) {
        String key = sort(text);
        String rest =
                requireNonNull(NOT_SORTED.get(Language.current())).matcher(key).replaceFirst("");
        return rest.isEmpty() ? key : rest;
    }

    /** The words of a text in lower case and without accents, with one space between them. */
    public static String words(String text) {
        return Text.line(NOT_WORD.matcher(plain(text)).replaceAll(" "));
    }

    private static Pattern leading(String articles) {
        return Pattern.compile("^[\\p{P} ]*(" + articles + ")?[\\p{P} ]*");
    }

    private static boolean isAsciiWord(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80 || !Character.isLetterOrDigit(text.charAt(at))) {
                return false;
            }
        }
        return true;
    }

    /** In lower case and without accents. */
    public static String plain(String text) {
        if (Text.isTidyAscii(text)) {
            return identity(text);
        }
        String plain = ACCENTS.matcher(Normalizer.normalize(identity(text), Normalizer.Form.NFD))
                .replaceAll("");
        for (Map.Entry<String, String> letter : STROKED_LETTERS.entrySet()) {
            plain = plain.replace(letter.getKey(), letter.getValue());
        }
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }
}
