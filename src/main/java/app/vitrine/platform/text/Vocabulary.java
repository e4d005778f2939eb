package app.vitrine.platform.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The words that mean one thing in the languages that sheets are written in. They come from the files
 * {@code vocabulary/<language>.properties}, whose format {@code en.properties} explains.
 */
public final class Vocabulary {
    private static final List<Properties> FILES = Stream.concat(
                    Stream.of("en", "exports"),
                    Stream.of(Locale.getISOLanguages()).filter(code -> !code.equals("en")))
            .flatMap(name -> load(name).stream())
            .toList();
    private static final Pattern WORD_BOUNDARY = Pattern.compile(
            "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Pattern UNSPACED = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]");
    private static final int MAX_PHRASE_WORDS = 6;
    private static final int MIN_HALF_LENGTH = 4;
    private static final int MAX_HALF_LENGTH = 20;
    private static final Set<String> HEADING_WORDS = FILES.stream()
            .flatMap(file -> file.stringPropertyNames().stream()
                    .filter(key -> key.startsWith("heading."))
                    .map(file::getProperty))
            .flatMap(list -> Stream.of(TextKeys.words(list).split(" ")))
            .collect(Collectors.toUnmodifiableSet());

    // Each maps an entry, without its spaces, to its place in its list.
    private final Map<String, Integer> wholeTexts = new HashMap<>();
    private final Map<String, Integer> phrases = new HashMap<>();
    private final Map<String, Integer> prefixes = new HashMap<>();
    private final Map<String, Integer> suffixes = new HashMap<>();
    private final Map<String, Integer> fragments = new HashMap<>();

    public Vocabulary(String key) {
        if (!FILES.get(0).containsKey(key)) {
            throw new IllegalArgumentException("The English vocabulary has no " + key);
        }
        for (Properties file : FILES) {
            String[] entries = file.getProperty(key, "").split(",", -1);
            for (int rank = 0; rank < entries.length; rank++) {
                add(entries[rank].strip(), rank);
            }
        }
    }

    /** The words of a heading or a cell, as they are compared: "camera" and "maker" for "CameraMaker". */
    public static List<String> words(String text) {
        String spaced = TextKeys.words(WORD_BOUNDARY.matcher(text).replaceAll(" "));
        return spaced.isEmpty() ? List.of() : List.of(spaced.split(" "));
    }

    /** Whether the whole text is an entry. */
    public boolean is(String text) {
        return wholeTexts.containsKey(TextKeys.search(text));
    }

    /** Whether an entry occurs in the text. */
    public boolean occursIn(String text) {
        return rankIn(text).isPresent();
    }

    /** The place in its list of the entry that the whole text is, from 0. Digits are ignored, as in "img2". */
    public Optional<Integer> rankOfWhole(String text) {
        return Optional.ofNullable(wholeTexts.get(withoutDigits(TextKeys.search(text))));
    }

    /** The best place of the entries that occur in the text. */
    public Optional<Integer> rankIn(String text) {
        List<String> words = words(text).stream()
                .filter(word -> !StringUtils.isNumeric(word))
                .toList();
        List<Integer> ranks = new ArrayList<>(rankOfWhole(text).stream().toList());
        for (int first = 0; first < words.size(); first++) {
            String word = words.get(first);
            collect(prefixes, word::startsWith, ranks);
            collect(suffixes, word::endsWith, ranks);
            halves(word).forEach(half -> Optional.ofNullable(phrases.get(half)).ifPresent(ranks::add));
            for (int end = first + 1; end <= Math.min(words.size(), first + MAX_PHRASE_WORDS); end++) {
                Optional.ofNullable(phrases.get(String.join("", words.subList(first, end))))
                        .ifPresent(ranks::add);
            }
        }
        collect(fragments, String.join("", words)::contains, ranks);
        return ranks.stream().min(Comparator.naturalOrder());
    }

    /** What is left of some {@link #words} without those that form an entry. */
    public List<String> removeFrom(List<String> words) {
        List<String> left = new ArrayList<>();
        for (int first = 0; first < words.size(); ) {
            int end = Math.min(words.size(), first + MAX_PHRASE_WORDS);
            while (end > first && !wholeTexts.containsKey(String.join("", words.subList(first, end)))) {
                end--;
            }
            if (end == first) {
                left.add(words.get(end++));
            }
            first = end;
        }
        return left;
    }

    private void add(String entry, int rank) {
        String key = withoutDigits(TextKeys.search(entry));
        if (key.isEmpty()) {
            return;
        }
        wholeTexts.merge(key, rank, Math::min);
        if (!entry.startsWith("=")) {
            boolean openStart = entry.startsWith("*");
            boolean openEnd = entry.endsWith("*");
            boolean anywhere = (openStart && openEnd) || UNSPACED.matcher(key).find();
            Map<String, Integer> kind = openStart ? suffixes : openEnd ? prefixes : phrases;
            (anywhere ? fragments : kind).merge(key, rank, Math::min);
        }
    }

    /** "year" and "published" for "yearpublished"; none unless both are words of headings. */
    private static List<String> halves(String word) {
        return IntStream.rangeClosed(MIN_HALF_LENGTH, Math.min(word.length() - MIN_HALF_LENGTH, MAX_HALF_LENGTH))
                .mapToObj(at -> List.of(word.substring(0, at), word.substring(at)))
                .filter(HEADING_WORDS::containsAll)
                .findFirst()
                .filter(any -> !HEADING_WORDS.contains(word))
                .orElse(List.of());
    }

    private static String withoutDigits(String key) {
        return StringUtils.replaceChars(key, "0123456789", "");
    }

    private static void collect(Map<String, Integer> entries, Predicate<String> matches, List<Integer> ranks) {
        entries.forEach((entry, rank) -> {
            if (matches.test(entry)) {
                ranks.add(rank);
            }
        });
    }

    private static Optional<Properties> load(String name) {
        try (InputStream file = Vocabulary.class.getResourceAsStream("/vocabulary/" + name + ".properties")) {
            if (file == null) {
                return Optional.empty();
            }
            Properties lists = new Properties();
            lists.load(new InputStreamReader(file, UTF_8));
            return Optional.of(lists);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
