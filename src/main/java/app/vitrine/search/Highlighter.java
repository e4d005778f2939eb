package app.vitrine.search;

import app.vitrine.platform.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds a query's words in the original text. FTS5's own snippets would show the folded tokens. */
final class Highlighter {
    private static final int BEFORE = 50;
    private static final int LENGTH = 170;

    private final List<String> keys;
    private final Stems stems = new Stems();
    private final Set<String> wantedStems;

    Highlighter(List<String> words) {
        keys = words.stream()
                .map(word -> Tokenizer.split(word).replace(" ", ""))
                .toList();
        wantedStems = words.stream().flatMap(word -> stems.of(word).stream()).collect(Collectors.toSet());
    }

    private record Span(int start, int end) {}

    List<Fragment> whole(String text) {
        List<Fragment> fragments = new ArrayList<>();
        int done = 0;
        for (Span match : matches(text)) {
            fragments.add(new Fragment(text.substring(done, match.start()), false));
            fragments.add(new Fragment(text.substring(match.start(), match.end()), true));
            done = match.end();
        }
        fragments.add(new Fragment(text.substring(done), false));
        fragments.removeIf(fragment -> fragment.text().isEmpty());
        return fragments;
    }

    /** Of the first passage with a match, or else of the first that is running text. */
    List<Fragment> snippet(String passages) {
        for (String line : passages.lines().toList()) {
            Optional<Integer> first = firstMatch(Passage.textOf(line));
            if (first.isPresent()) {
                String label = Passage.labelOf(line);
                return Stream.concat(
                                Stream.of(new Fragment(label + ": ", false)).filter(any -> !label.isEmpty()),
                                around(Passage.textOf(line), first.get()).stream())
                        .toList();
            }
        }
        return around(
                passages.lines()
                        .filter(line -> Passage.labelOf(line).isEmpty())
                        .findFirst()
                        .orElse(""),
                0);
    }

    private Optional<Integer> firstMatch(String text) {
        return literalMatch(text)
                .or(() -> Optional.of(text.toLowerCase(Locale.ROOT))
                        .filter(lower -> lower.length() == text.length())
                        .flatMap(this::literalMatch))
                .or(() -> matches(text).stream().findFirst().map(Span::start));
    }

    private List<Fragment> around(String text, int first) {
        if (first <= LENGTH - BEFORE) {
            return whole(Text.shorten(text, LENGTH));
        }
        int space = text.indexOf(' ', first - BEFORE);
        int start = space >= 0 && space < first ? space + 1 : first;
        return whole("…" + Text.shorten(text.substring(start), LENGTH));
    }

    /** A fast path: the position of a word that starts with a key literally, which avoids tokenizing a long text. */
    private Optional<Integer> literalMatch(String text) {
        return keys.stream()
                .filter(MatchExpression::matchesAsPrefix)
                .map(key -> text.indexOf(" " + key) + 1)
                .filter(at -> at > 0)
                .min(Comparator.naturalOrder());
    }

    private List<Span> matches(String text) {
        if (!mayMatch(text)) {
            return List.of();
        }
        List<Tokenizer.Token> tokens = Tokenizer.tokens(text);
        List<Span> matches = new ArrayList<>();
        for (int at = 0; at < tokens.size(); ) {
            int length = isOtherForm(text, tokens.get(at)) ? 1 : 0;
            for (String key : keys) {
                length = Math.max(length, tokensThatSpell(key, tokens, at));
            }
            if (length > 0) {
                matches.add(new Span(
                        tokens.get(at).start(), tokens.get(at + length - 1).end()));
            }
            at += Math.max(length, 1);
        }
        return matches;
    }

    private boolean isOtherForm(String text, Tokenizer.Token token) {
        // Stemming every word of a page of results would be slow.
        return wantedStems.stream().anyMatch(stem -> token.text().startsWith(stem.substring(0, 1)))
                && !Collections.disjoint(wantedStems, stems.of(text.substring(token.start(), token.end())));
    }

    /** A cheap test that rules most texts out before they are tokenized. */
    private boolean mayMatch(String text) {
        char[] letters = new char[text.length()];
        int length = 0;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (Tokenizer.isInToken(text.codePointAt(at))) {
                if (character > '~') {
                    return true;
                }
                letters[length++] = Character.toLowerCase(character);
            }
        }
        // A stem's last letter may be none of the word's: that of "city" is "citi".
        return Stream.concat(keys.stream(), wantedStems.stream().map(StringUtils::chop))
                .anyMatch(new String(letters, 0, length)::contains);
    }

    /**
     * How many tokens from {@code first} on make up the key, of which the last may match as a prefix; 0 if they do not.
     */
    private static int tokensThatSpell(String key, List<Tokenizer.Token> tokens, int first) {
        String rest = key;
        for (int at = first; at < tokens.size(); at++) {
            String token = tokens.get(at).text();
            if (token.equals(rest) || (token.startsWith(rest) && MatchExpression.matchesAsPrefix(key))) {
                return at - first + 1;
            }
            if (!rest.startsWith(token)) {
                return 0;
            }
            rest = rest.substring(token.length());
        }
        return 0;
    }
}
