package app.vitrine.transfer.items.guess;

import app.vitrine.catalogue.type.value.Place;
import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.platform.text.Vocabulary;
import app.vitrine.transfer.items.survey.CellSample;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.ColumnProfile.Kind;
import app.vitrine.transfer.items.survey.Contacts;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.Meaning;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which columns visitors should not see. In doubt, a column is private: the owner can show it with one click. */
public final class PrivacyGuess {
    private static final Vocabulary STORAGE = new Vocabulary("cell.storage");
    private static final Vocabulary SYSTEM_VALUES = new Vocabulary("cell.system");
    /** JSON, PHP's serialised arrays, media types, UUIDs and hashes. */
    private static final Pattern MACHINE_VALUE =
            Pattern.compile("\\{\".*|\\[[{\"\\]].*|a:\\d+:\\{.*|(image|application|audio|video|text)/[\\w.+-]+"
                    + "|\\p{XDigit}{8}(-?\\p{XDigit}{4}){3}-?\\p{XDigit}{12,52}");

    private static final Set<String> COUNTRIES = Stream.of("en", "de", "fr", "es", "it", "nl", "pt", "pl", "ru")
            .map(Locale::forLanguageTag)
            .flatMap(language ->
                    Stream.of(Locale.getISOCountries()).map(code -> new Locale("", code).getDisplayCountry(language)))
            .map(TextKeys::search)
            .collect(Collectors.toUnmodifiableSet());

    private PrivacyGuess() {}

    /** Why a column is kept for staff. */
    public enum Reason implements Labelled {
        SENSITIVE,
        CONTACT,
        STORAGE,
        SYSTEM,
        UNKNOWN;

        @Override
        public String label() {
            return Message.of("import.reason." + name()).text();
        }
    }

    public static Optional<Reason> reason(SheetSurvey survey, int at) {
        ColumnProfile column = survey.columns().get(at);
        if (holdsContacts(column)) {
            return Optional.of(Reason.CONTACT);
        }
        if (column.means(Meaning.PUBLIC)) {
            return Optional.empty();
        }
        boolean unheaded = survey.hasHeader() && survey.header().cell(at).isEmpty();
        if (unheaded || isSensitive(survey, column)) {
            return Optional.of(Reason.SENSITIVE);
        }
        if (isSystem(column)) {
            return Optional.of(Reason.SYSTEM);
        }
        if (isStorage(survey, column)) {
            return Optional.of(Reason.STORAGE);
        }
        return Optional.of(Reason.UNKNOWN).filter(any -> isUnexplainedNumber(survey, column));
    }

    /** In a language that no vocabulary knows, any number but a year may be a price paid or a shelf. */
    private static boolean isUnexplainedNumber(SheetSurvey survey, ColumnProfile column) {
        return column.share(Kind.NUMBER) > 0.5
                && !column.liesWithin(1800, 2040)
                && survey.hasHeader()
                && survey.headings().stream()
                        .noneMatch(heading -> Meaning.anyOccursIn(heading) && !Headings.isIdentifier(heading));
    }

    private static boolean isSensitive(SheetSurvey survey, ColumnProfile column) {
        return column.means(Meaning.PRIVATE)
                || (column.means(Meaning.NOTES) && !column.means(Meaning.DESCRIPTION))
                || isPricePaid(survey, column)
                || isSeller(survey, column)
                || namesGivers(column)
                || saysHowAcquired(column);
    }

    /** A description may give the owner's own address now and then, which a warning points out. */
    private static boolean holdsContacts(ColumnProfile column) {
        CellSample sample = column.sample();
        boolean found = column.contact().isPresent()
                && (!column.means(Meaning.DESCRIPTION) || sample.share(Contacts::occurIn) > 0.2);
        return found || (!column.means(Meaning.IDENTIFIER) && sample.share(Contacts::looksLikePhone) >= 0.3);
    }

    /**
     * In a collector's list, or one that says when or from whom things were bought, a plain price is what was paid,
     * unless another column says so.
     */
    private static boolean isPricePaid(SheetSurvey survey, ColumnProfile column) {
        return Meaning.MONEY.is(column.heading())
                && (Meaning.OWN_LIST.occursIn(survey.file().name())
                        || survey.columns().stream()
                                .anyMatch(other -> other.means(Meaning.PURCHASE) && !other.means(Meaning.MONEY)))
                && survey.columns().stream()
                        .noneMatch(other -> other.means(Meaning.MONEY) && other.means(Meaning.PRIVATE));
    }

    /** A few words such as "bought" and "donated", whatever the heading. */
    private static boolean saysHowAcquired(ColumnProfile column) {
        return column.sample().counts().size() <= 10
                && !column.means(Meaning.CATEGORY)
                && column.sample().share(Meaning.PRIVATE::is) >= 0.6;
    }

    /** People's names under a heading such as "Origin". */
    private static boolean namesGivers(ColumnProfile column) {
        return column.means(Meaning.SELLER)
                && column.sample().share(text -> TitleGuess.PERSON.matcher(text).matches() && !isTownOrCountry(text))
                        >= 0.3;
    }

    private static boolean isSeller(SheetSurvey survey, ColumnProfile column) {
        return column.means(Meaning.SELLER)
                && !column.means(Meaning.GEOGRAPHY)
                && survey.columns().stream()
                        .anyMatch(other -> other.means(Meaning.MONEY)
                                && other.means(Meaning.PRIVATE)
                                && !other.isEmpty()
                                && !other.means(Meaning.PUBLIC))
                && survey.columns().stream()
                        .noneMatch(other -> other.means(Meaning.MONEY) && !other.means(Meaning.PRIVATE));
    }

    private static boolean isSystem(ColumnProfile column) {
        CellSample sample = column.sample();
        if (Stream.of(Meaning.SYSTEM, Meaning.INTERNAL_ID, Meaning.PARENT, Meaning.OPTION_NAME)
                .anyMatch(column::means)) {
            return true;
        }
        return (column.means(Meaning.COUNTER) && column.isAll(Kind.NUMBER))
                || sample.share(text -> text.matches("0([.,]0+)?")) == 1
                || sample.share(text -> MACHINE_VALUE.matcher(text).matches()
                                || Stream.of(text.split("[;,]", -1)).allMatch(SYSTEM_VALUES::is))
                        >= 0.9;
    }

    private static boolean isStorage(SheetSurvey survey, ColumnProfile column) {
        CellSample sample = column.sample();
        if (!column.means(Meaning.LOCATION)) {
            return !Headings.isIdentifier(column.heading())
                    && !column.means(Meaning.CATEGORY)
                    && sample.share(text -> text.length() <= 30 && text.matches(".*\\d.*") && STORAGE.occursIn(text))
                            >= 0.6;
        }
        boolean geographic = column.means(Meaning.GEOGRAPHY)
                || survey.columns().stream().anyMatch(other -> other.means(Meaning.LATITUDE) && !other.isEmpty())
                || sample.share(text -> Place.parse(text).isPresent() || isTownOrCountry(text)) >= 0.5;
        return !geographic || sample.share(STORAGE::occursIn) >= 0.3;
    }

    /** "Iran", or "Butte, Montana". */
    private static boolean isTownOrCountry(String text) {
        return COUNTRIES.contains(TextKeys.search(text)) || text.matches("[^\\d,]+(, \\p{Lu}[^\\d,]+){1,4}");
    }
}
