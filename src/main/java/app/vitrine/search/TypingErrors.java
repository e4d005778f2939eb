package app.vitrine.search;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.database.Sql;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the indexed words that a mistyped one may have meant: one slip away, or for a long word two. */
record TypingErrors(String word) {
    private static final int SHORTEST = 4;
    private static final int LONG = 8;
    private static final int MAX_EQUALLY_NEAR = 6;

    /** A query for the words of about its length that start with its first or second letter, with spaces between. */
    Sql candidates() {
        String first = word.substring(0, 1);
        String second = word.substring(1, 2);
        return Sql.of(
                "select group_concat(word, ' ') from search_word"
                        + " where (word between ? and ? or word between ? and ?) and abs(length(word) - ?) <= ?",
                first,
                first + Character.toString(Character.MAX_CODE_POINT),
                second,
                second + Character.toString(Character.MAX_CODE_POINT),
                word.length(),
                slips());
    }

    /** Those candidates that are near enough, grouped by their distance, the nearest first. */
    Collection<List<String>> nearest(String candidates) {
        DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance(slips());
        Map<Integer, List<String>> near = new TreeMap<>();
        for (String candidate : new LinkedHashSet<>(List.of(StringUtils.split(candidates)))) {
            int apart = distance.apply(word, candidate);
            if (apart > 0
                    && near.computeIfAbsent(apart, any -> new ArrayList<>()).size() < MAX_EQUALLY_NEAR) {
                requireNonNull(near.get(apart)).add(candidate);
            }
        }
        return near.values();
    }

    private int slips() {
        return word.length() < SHORTEST ? 0 : word.length() < LONG ? 1 : 2;
    }
}
