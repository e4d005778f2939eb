package app.vitrine.search;

import app.vitrine.platform.text.Language;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.FrenchStemmer;
import org.tartarus.snowball.ext.GermanStemmer;
import org.tartarus.snowball.ext.SpanishStemmer;

/** The stems under which a word is filed, by the rules of the site's language. Not thread-safe. */
final class Stems {
    private static final int MIN_LENGTH = 3;
    private static final int MAX_LENGTH = 40;
    private static final String[] UMLAUTS = {"ä", "ö", "ü", "Ä", "Ö", "Ü", "å", "Å", "ø", "Ø"};
    private static final String[] SPELLED_OUT = {"ae", "oe", "ue", "ae", "oe", "ue", "aa", "aa", "oe", "oe"};

    private final SnowballStemmer stemmer = switch (Language.current()) {
        case ENGLISH -> new EnglishStemmer();
        case GERMAN -> new GermanStemmer();
        case FRENCH -> new FrenchStemmer();
        case SPANISH -> new SpanishStemmer();
    };

    /** A word as it is indexed, and one of its stems. */
    record Entry(String word, String stem) {}

    /** The entries for the different words of some texts. */
    Set<Entry> entries(Stream<String> texts) {
        Map<String, String> words = new HashMap<>();
        texts.forEach(text -> Tokenizer.tokens(text)
                .forEach(token -> words.putIfAbsent(text.substring(token.start(), token.end()), token.text())));
        Set<Entry> entries = new HashSet<>();
        words.forEach((written, word) -> of(written).forEach(stem -> entries.add(new Entry(word, stem))));
        return entries;
    }

    /** "Müller" has the stems of "muller" and of "mueller". What is not one word has none. */
    List<String> of(String written) {
        return Stream.of(written, StringUtils.replaceEach(written, UMLAUTS, SPELLED_OUT))
                .distinct()
                .map(Tokenizer::split)
                .filter(Stems::isWord)
                .map(this::stem)
                .distinct()
                .toList();
    }

    static boolean isWord(String token) {
        return token.length() >= MIN_LENGTH && token.length() <= MAX_LENGTH && StringUtils.isAlpha(token);
    }

    private String stem(String word) {
        stemmer.setCurrent(word);
        stemmer.stem();
        return stemmer.getCurrent();
    }
}
