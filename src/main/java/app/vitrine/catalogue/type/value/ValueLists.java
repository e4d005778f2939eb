package app.vitrine.catalogue.type.value;

import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.TextKeys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Several makers or terms in one line of text, with semicolons or bars between them. */
public final class ValueLists {
    public static final int MAX_VALUES = 500;
    private static final Pattern SEPARATOR = Pattern.compile("[;；|\\n\\r]");

    private ValueLists() {}

    public static String join(List<String> values) {
        return String.join("; ", values);
    }

    /** A value among the {@code stored} ones stays whole, even if it holds a separator. */
    public static List<String> split(String text, List<String> stored) {
        List<String> whole = stored.stream()
                .filter(SEPARATOR.asPredicate())
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
        List<String> values = new ArrayList<>();
        Matcher separator = SEPARATOR.matcher(text);
        for (int start = 0; start < text.length(); ) {
            int from = start + (text.charAt(start) == ' ' ? 1 : 0);
            int kept = whole.stream()
                    .filter(value -> text.startsWith(value, from))
                    .mapToInt(String::length)
                    .findFirst()
                    .orElse(0);
            int end = separator.find(from + kept) ? separator.start() : text.length();
            values.add(text.substring(from, end));
            start = end + 1;
        }
        return tidy(values);
    }

    /** Without empty values, and without repeats in another case or spacing. */
    public static List<String> tidy(List<String> values) {
        Set<String> seen = new HashSet<>();
        return values.stream()
                .map(Text::line)
                .filter(value -> !value.isEmpty() && seen.add(TextKeys.identity(value)))
                .toList();
    }
}
