package app.vitrine.transfer.items.guess;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.transfer.items.plan.Destination;
import app.vitrine.transfer.items.plan.ListSeparator;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.ColumnProfile.Kind;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.Meaning;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Picks the new fields that visitors would filter by and see on cards: well filled, meaningful, and telling items
 * apart.
 */
final class FilterGuess {
    private static final int MAX_FILTERS = 6;
    private static final int MAX_ON_CARDS = 3;
    private static final double LEAST_SCORE = 0.25;
    private static final double MAIN_DATE = 10;
    private static final double PRICE = 5;

    private final Assignment columns;
    private final Map<Integer, FieldType> types;
    private final Map<Integer, Double> scores = new TreeMap<>();

    /** {@code types} are those of the new public fields, by column. */
    FilterGuess(Assignment columns, Map<Integer, FieldType> types) {
        this.columns = columns;
        this.types = types;
        types.keySet().stream().filter(this::isMeaningful).forEach(at -> scores.put(at, score(at)));
        lead(Set.of(FieldType.YEAR, FieldType.DATE, FieldType.PERIOD), MAIN_DATE);
        lead(Set.of(FieldType.MONEY), PRICE);
    }

    List<Integer> filters(Destination destination) {
        return ranked().filter(at -> scores.getOrDefault(at, 0.0) >= LEAST_SCORE && !repeatsAnother(at))
                .limit(room(destination, FieldDefinition::filter, MAX_FILTERS))
                .toList();
    }

    /** "Anaconda Mine; Butte" beside "Anaconda Mine" adds no choice if every item is in Butte. */
    private boolean repeatsAnother(int at) {
        Map<String, Integer> choices = counts(at);
        int cells = columns.column(at).sample().counts().values().stream()
                .mapToInt(Integer::intValue)
                .sum();
        return choices.values().removeIf(count -> count >= cells)
                && scores.keySet().stream()
                        .filter(other -> scores.getOrDefault(other, 0.0) >= LEAST_SCORE)
                        .anyMatch(other -> counts(other).equals(choices));
    }

    /** How often each value or term occurs in a column's sample. */
    private Map<String, Integer> counts(int at) {
        ColumnProfile column = columns.column(at);
        return ListGuess.terms(
                column, types.get(at) == FieldType.TERMS ? ListGuess.betweenTerms(column) : ListSeparator.NONE);
    }

    /** Short values that most items have. In a sheet too small for filters, its first such columns. */
    List<Integer> onCards(Destination destination) {
        return ranked().filter(at -> {
                    ColumnProfile column = columns.column(at);
                    double score = scores.getOrDefault(at, 0.0);
                    boolean words = types.get(at) == FieldType.TEXT || types.get(at) == FieldType.TERMS;
                    return !columns.isInName(at)
                            && (score >= PRICE
                                    || isUntypedPrice(at)
                                    || (words
                                            && columns.fill(at) >= 0.6
                                            && column.sample().mean(String::length) <= 30
                                            && (score >= LEAST_SCORE
                                                    || columns.survey().rows() < 10)));
                })
                .limit(room(destination, FieldDefinition::onCards, MAX_ON_CARDS))
                .toList();
    }

    /** A price that is text, as some cells say "on request", or that has more decimals than money. */
    private boolean isUntypedPrice(int at) {
        return !types.containsValue(FieldType.MONEY)
                && Meaning.MONEY.is(columns.heading(at))
                && columns.column(at).share(Kind.NUMBER) > 0.5;
    }

    private Stream<Integer> ranked() {
        return scores.keySet().stream().sorted(Comparator.comparing(at -> -scores.getOrDefault(at, 0.0)));
    }

    private static long room(Destination destination, Predicate<FieldDefinition> has, int most) {
        return Math.max(0, most - destination.fields().stream().filter(has).count());
    }

    /**
     * Of several dates or prices, the one that most items have, and of those the first. Beside a year, a full date is
     * often that of the record.
     */
    private void lead(Set<FieldType> kinds, double score) {
        scores.keySet().stream()
                .filter(at -> kinds.contains(types.get(at)) && columns.fill(at) >= 0.2)
                .max(Comparator.comparing(at -> Math.min(0.8, columns.fill(at))
                        + (FieldGuess.hasDateHeading(columns.column(at)) ? 0.5 : 0)
                        + (types.get(at) == FieldType.DATE ? 0 : 0.05)
                        - (columns.column(at).means(Meaning.MINOR) ? 1 : 0)))
                .ifPresent(at -> scores.put(at, score));
    }

    private boolean isMeaningful(int at) {
        ColumnProfile column = columns.column(at);
        FieldType type = requireNonNull(types.get(at));
        boolean date = type.isRanged() && !type.valueType().hasUnit();
        boolean minor = !date
                && (Stream.of(Meaning.MINOR, Meaning.LATITUDE, Meaning.LONGITUDE, Meaning.PICTURE, Meaning.DESCRIPTION)
                                .anyMatch(column::means)
                        || (column.means(Meaning.QUANTITY) && type != FieldType.YES_NO));
        return type.isFilterable()
                && type != FieldType.AVAILABILITY
                && !minor
                && !Headings.isIdentifier(column.heading())
                && column.sample().counts().size() > 1;
    }

    private double score(int at) {
        ColumnProfile column = columns.column(at);
        FieldType type = requireNonNull(types.get(at));
        Map<String, Integer> counts = counts(at);
        double total = counts.values().stream().mapToInt(Integer::intValue).sum();
        double entropy = -counts.values().stream()
                .mapToDouble(count -> count / total * Math.log(count / total))
                .sum();
        double shared = counts.values().stream()
                        .filter(count -> count > 1)
                        .mapToInt(count -> count - 1)
                        .sum()
                / total;
        double score = columns.fill(at) * Math.min(1, entropy / 1.2);
        if (type.isRanged()) {
            return isMeasure(column, type, shared) ? 0.45 * score : 0;
        }
        if (type != FieldType.TERMS
                && (column.sample().mean(String::length) > 50
                        || column.share(Kind.NUMBER) > 0.5
                        || (column.means(Meaning.DIMENSIONS) && counts.size() > 20))) {
            return 0;
        }
        return score
                * weight(column, type)
                * (type == FieldType.TERMS ? Math.min(1, 3 * shared) : shared < 0.3 ? 0 : shared);
    }

    /** A number without a unit or a known heading may be any code, unless it has few values. */
    private static boolean isMeasure(ColumnProfile column, FieldType type, double shared) {
        boolean known = !column.units().isEmpty()
                || !Headings.unit(column.heading()).isEmpty()
                || column.means(Meaning.DIMENSIONS)
                || column.means(Meaning.CATEGORY);
        boolean steps = shared >= 0.75 && column.sample().counts().size() > 2;
        return (type == FieldType.WHOLE_NUMBER || type == FieldType.DECIMAL)
                && column.values() >= 10
                && (known || steps);
    }

    private static double weight(ColumnProfile column, FieldType type) {
        if (column.means(Meaning.CATEGORY) || column.means(Meaning.TERMS)) {
            return 2;
        }
        if (column.means(Meaning.GEOGRAPHY) || column.means(Meaning.LOCATION)) {
            return 1.6;
        }
        return type == FieldType.YES_NO || column.means(Meaning.DIMENSIONS) ? 0.55 : 1;
    }
}
