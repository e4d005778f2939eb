package app.vitrine.search;

import java.util.List;
import java.util.regex.Pattern;

/** What goes into the index for a text: its tokens, and after them the run-together forms that people also type. */
final class IndexText {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern PUNCTUATED = Pattern.compile("[\\p{L}\\p{N}][^\\p{L}\\p{N}]+[\\p{L}\\p{N}]");

    private IndexText() {}

    /** Adds "gsxr" for "GSX-R", "its" for "it's" and "12500" for "12,500". */
    static String ofBody(String text) {
        StringBuilder indexed = new StringBuilder(Tokenizer.split(text));
        SPACE.splitAsStream(text).filter(PUNCTUATED.asPredicate()).forEach(word -> addJoined(word, indexed));
        return indexed.toString();
    }

    /** Titles are short, so they can also afford "goldwing" for "Gold Wing". */
    static String ofTitle(String text) {
        StringBuilder indexed = new StringBuilder(ofBody(text));
        List<String> words = SPACE.splitAsStream(text).toList();
        for (int i = 1; i < words.size(); i++) {
            addJoined(words.get(i - 1) + " " + words.get(i), indexed);
        }
        return indexed.toString();
    }

    private static void addJoined(String words, StringBuilder indexed) {
        String joined = Tokenizer.joined(words);
        if (!joined.equals(Tokenizer.split(words))) {
            // The dot is a token that no query holds, so a phrase cannot match across two forms.
            indexed.append(" · ").append(joined);
        }
    }
}
