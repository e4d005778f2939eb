package app.vitrine.search;

import app.vitrine.platform.text.TextKeys;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * Splits text into runs of letters and runs of digits, so that "MT-07", "MT 07" and "mt07" are the same two tokens. In
 * scripts that are written without spaces each character is a token, and a word is found as a phrase of them.
 */
final class Tokenizer {
    private static final int FIRST_UNSPACED = 0x0E00;
    private static final Set<UnicodeScript> UNSPACED = EnumSet.of(
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.HANGUL,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.KHMER,
            UnicodeScript.MYANMAR);

    private static final Kind[] ASCII =
            IntStream.range(0, 0x80).mapToObj(Tokenizer::lookUp).toArray(Kind[]::new);

    /** Arabic's and Hebrew's vowel marks, and Arabic's stretching line. Most people type without them. */
    private static final Pattern OPTIONAL_MARKS = Pattern.compile("[\\p{M}\\u0640&&[\\p{InArabic}\\p{InHebrew}]]");

    private Tokenizer() {}

    /** A folded token, and where it stands in the original text. */
    record Token(String text, int start, int end) {}

    private enum Kind {
        LETTER,
        DIGIT,
        ALONE,
        /** An accent or the like, which belongs to the character before it. */
        MARK,
        GAP
    }

    static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        int start = 0;
        Kind run = Kind.GAP;
        for (int at = 0; at <= text.length(); ) {
            int character = at < text.length() ? text.codePointAt(at) : ' ';
            Kind kind = kind(character);
            if (kind != Kind.MARK && (kind != run || kind == Kind.ALONE)) {
                if (run != Kind.GAP) {
                    tokens.add(new Token(fold(text.substring(start, at)), start, at));
                }
                run = kind;
                start = at;
            }
            at += Character.charCount(character);
        }
        return tokens;
    }

    /** The tokens as FTS5 takes them. */
    static String split(String text) {
        return tokens(text).stream().map(Token::text).collect(Collectors.joining(" "));
    }

    /** The tokens that the text would have without its punctuation and spaces: "gsxr 750" for "GSX-R750". */
    static String joined(String text) {
        return split(tokens(text).stream().map(Token::text).collect(Collectors.joining()));
    }

    static boolean isInToken(int character) {
        return kind(character) != Kind.GAP;
    }

    private static String fold(String run) {
        String key = TextKeys.search(run);
        if (!StringUtils.isAsciiPrintable(key)) {
            key = StringUtils.replaceChars(OPTIONAL_MARKS.matcher(key).replaceAll(""), "ёأإآٱ", "еاااا");
        }
        // An emoji has no key, and stands for itself without its variation selector.
        return key.isEmpty() ? Character.toString(run.codePointAt(0)) : key;
    }

    private static Kind kind(int character) {
        return character < ASCII.length ? ASCII[character] : lookUp(character);
    }

    private static Kind lookUp(int character) {
        return switch (Character.getType(character)) {
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK -> Kind.MARK;
            case Character.DECIMAL_DIGIT_NUMBER, Character.OTHER_NUMBER -> Kind.DIGIT;
            case Character.OTHER_SYMBOL -> Kind.ALONE;
            default -> Character.isAlphabetic(character) ? letterKind(character) : Kind.GAP;
        };
    }

    private static Kind letterKind(int letter) {
        // Half-width Japanese writes its two sound marks as letters.
        if (letter == 0xFF9E || letter == 0xFF9F) {
            return Kind.MARK;
        }
        return letter >= FIRST_UNSPACED && UNSPACED.contains(UnicodeScript.of(letter)) ? Kind.ALONE : Kind.LETTER;
    }
}
