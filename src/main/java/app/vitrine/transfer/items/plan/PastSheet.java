package app.vitrine.transfer.items.plan;

import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The imports into one collection that had the same headings.
 *
 * @param filename that of the latest, like the {@code mapping}
 */
public record PastSheet(List<Long> importIds, String filename, List<String> headings, Mapping mapping) {
    private static final double LEAST_SHARED = 0.7;

    /** Whether the survey is of the same sheet, give or take a few columns. */
    public boolean resembles(SheetSurvey survey) {
        Set<String> own = headings.stream().map(TextKeys::identity).collect(Collectors.toSet());
        Set<String> other = survey.headings().stream()
                .filter(heading -> !heading.equals(Headings.PROBLEM))
                .map(TextKeys::identity)
                .collect(Collectors.toSet());
        long shared = own.stream().filter(other::contains).count();
        return shared >= LEAST_SHARED * Math.max(own.size(), other.size());
    }

    /** Whatever the dates and counters in them: "stock 2026-03.csv" is named like "Stock (2).csv". */
    public boolean isNamedLike(String other) {
        return stem(filename).equals(stem(other));
    }

    private static String stem(String name) {
        return TextKeys.search(name).replaceAll("\\d", "");
    }
}
