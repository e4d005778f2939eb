package app.vitrine.account;

import app.vitrine.platform.text.TextKeys;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * What is left of a name when case, spacing, punctuation and accents are ignored. Names that agree in it can pass for
 * each other.
 *
 * @param asLatin the same after Cyrillic and Greek letters were replaced by the Latin ones that they look like
 */
public record NameLikeness(String asWritten, String asLatin) {
    private static final String CYRILLIC_AND_GREEK = "АВЕЅІЈКМНОРСТХУасԁеһіјорԛѕԝхуΑΒΕΖΗΙΚΜΝΟΡΤΥΧαινορυ";
    private static final String LATIN = "ABESIJKMHOPCTXYacdehijopqswxyABEZHIKMNOPTYXaivopu";

    /** Hangul fillers, the grapheme joiner and variation selectors count as letters or marks, but show nothing. */
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u115F\\u1160\\u034F\\uFE00-\\uFE0F\\x{E0100}-\\x{E01EF}]");

    public static NameLikeness of(String name) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("");
        return new NameLikeness(key(visible), key(StringUtils.replaceChars(visible, CYRILLIC_AND_GREEK, LATIN)));
    }

    public boolean matches(String otherName) {
        NameLikeness other = of(otherName);
        return asWritten.equals(other.asWritten) || asLatin.equals(other.asLatin);
    }

    /** A name without a letter or digit is compared by its symbols. */
    private static String key(String name) {
        String letters = TextKeys.search(name);
        return letters.isEmpty() ? TextKeys.identity(name) : letters;
    }
}
