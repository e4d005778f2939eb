package app.vitrine.transfer.items.guess;

import app.vitrine.catalogue.type.TextType;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.items.plan.ListSeparator;
import app.vitrine.transfer.items.survey.CellSample;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.ColumnProfile.Kind;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.Meaning;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.parser.Parser;

/** Whether a column's cells hold several values, and what stands between them. */
final class ListGuess {
    private static final int MAX_MEAN_TERM_LENGTH = 45;
    /** "Ames, J." */
    private static final Pattern INVERTED_NAME = Pattern.compile("[^,]+, (\\p{Lu}\\. ?)+");

    private ListGuess() {}

    /** Commas count only where every part is a full name: "Ames, Jane" is one person. */
    static ListSeparator betweenMakers(ColumnProfile column) {
        if (column.means(Meaning.BRAND) || usesUsual(column)) {
            return ListSeparator.USUAL;
        }
        Stream<ListSeparator> others =
                column.means(Meaning.PEOPLE) ? Stream.of(ListSeparator.DASH, ListSeparator.AMPERSAND) : Stream.of();
        return Stream.concat(Stream.of(ListSeparator.COMMA, ListSeparator.SLASH), others)
                .filter(separator -> {
                    double used = column.sample().share(separator::occursIn);
                    double fitting = column.sample()
                            .share(text -> separator.occursIn(text)
                                    && (separator == ListSeparator.DASH
                                            || separator.split(text, List.of()).stream()
                                                    .allMatch(ListGuess::isFullName)));
                    return used > 0 && fitting >= 0.8 * used;
                })
                .max(Comparator.comparing(separator -> column.sample().share(separator::occursIn)))
                .orElse(ListSeparator.USUAL);
    }

    /** A comma or slash counts if the heading names a list, or if the parts recur far more than the whole cells do. */
    static ListSeparator betweenTerms(ColumnProfile column) {
        CellSample sample = column.sample();
        if (usesUsual(column)
                || column.means(Meaning.GEOGRAPHY)
                || column.means(Meaning.LOCATION)
                || sample.share(INVERTED_NAME.asMatchPredicate()) > 0.1) {
            return ListSeparator.USUAL;
        }
        return Stream.of(ListSeparator.COMMA, ListSeparator.SLASH)
                .filter(separator -> {
                    double used = sample.share(separator::occursIn);
                    boolean words =
                            sample.share(text -> separator.occursIn(text) && !text.matches(".*\\d ?[,/] ?\\d.*"))
                                    >= 0.7 * used;
                    if (column.means(Meaning.TERMS) || sample.share(text -> text.contains(" > ")) > 0.3) {
                        return used > (separator == ListSeparator.COMMA ? 0 : 0.2);
                    }
                    return words
                            && used >= 0.15
                            && terms(column, separator).size()
                                    <= (column.means(Meaning.CATEGORY) ? 1 : 0.6)
                                            * sample.counts().size();
                })
                .findFirst()
                .orElse(ListSeparator.USUAL);
    }

    static boolean holdsTerms(ColumnProfile column) {
        if (column.share(Kind.TEXT) <= 0.5
                || Headings.isIdentifier(column.heading())
                || column.means(Meaning.DESCRIPTION)) {
            return false;
        }
        ListSeparator separator = betweenTerms(column);
        Map<String, Integer> terms = terms(column, separator);
        double several =
                column.sample().share(text -> separator.split(text, List.of()).size() > 1);
        IntSummaryStatistics lengths =
                terms.keySet().stream().mapToInt(String::length).summaryStatistics();
        int longest = separator == ListSeparator.USUAL ? column.longestPart() : lengths.getMax();
        if (lengths.getAverage() > MAX_MEAN_TERM_LENGTH || longest > TextType.MAX_LENGTH) {
            return false;
        }
        return isListing(column, terms, several);
    }

    /** {@code several} is the share of the cells that have more than one term. */
    private static boolean isListing(ColumnProfile column, Map<String, Integer> terms, double several) {
        boolean recur = terms.values().stream().anyMatch(count -> count > 1);
        return column.means(Meaning.TERMS)
                ? several > 0 || recur
                : several >= (column.means(Meaning.CATEGORY) ? 0.02 : 0.1)
                        && (recur || several >= 0.5 || column.means(Meaning.CATEGORY));
    }

    /** In how many of the sampled cells each term occurs. */
    static Map<String, Integer> terms(ColumnProfile column, ListSeparator separator) {
        Map<String, Integer> terms = new HashMap<>();
        column.sample()
                .counts()
                .forEach((text, count) -> separator
                        .split(Parser.unescapeEntities(text, true), List.of())
                        .forEach(term -> terms.merge(TextKeys.identity(term), count, Integer::sum)));
        return terms;
    }

    private static boolean usesUsual(ColumnProfile column) {
        CellSample sample = column.sample();
        double usual = sample.share(text -> StringUtils.containsAny(Parser.unescapeEntities(text, true), ";|；"));
        return usual > 0 && usual >= 0.2 * sample.share(ListSeparator.COMMA::occursIn);
    }

    private static boolean isFullName(String part) {
        return (part.contains(" ") && !part.matches("(\\p{Lu}\\. ?)+"))
                || part.matches("[\\p{IsHan}\\p{IsKatakana}\\p{IsHiragana}・]{2,}");
    }
}
