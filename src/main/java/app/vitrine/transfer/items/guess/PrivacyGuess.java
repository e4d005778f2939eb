package app.vitrine.transfer.items.guess;

import app.vitrine.catalogue.type.value.Place;
import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Vocabulary;
import app.vitrine.transfer.items.survey.CellSample;
import app.vitrine.transfer.items.survey.CellWords;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.ColumnProfile.Kind;
import app.vitrine.transfer.items.survey.Contacts;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.Meaning;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which columns visitors should not see. In doubt, a column is private: the owner can show it with one click. */
public final class PrivacyGuess {
    private static final Vocabulary STORAGE = new Vocabulary("cell.storage");
    private static final Vocabulary SYSTEM_VALUES = new Vocabulary("cell.system");
    /** JSON, PHP's serialised arrays, media types, UUIDs and hashes. */
    private static final Pattern MACHINE_VALUE =
            Pattern.compile("\\{\".*|\\[[{\"\\]].*|a:\\d+:\\{.*|(image|application|audio|video|text)/[\\w.+-]+"
                    + "|\\p{XDigit}{8}(-?\\p{XDigit}{4}){3}-?\\p{XDigit}{12,52}");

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
        // An asking price that is mostly words, such as "keep", is a note.
        if (column.means(Meaning.PUBLIC)
                && !(column.means(Meaning.MONEY) && column.sample().share(Meaning.PRIVATE::is) > 0.5)) {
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
        return survey.isInUnknownLanguage() && column.share(Kind.NUMBER) > 0.5 && !column.liesWithin(1800, 2040);
    }

    private static boolean isSensitive(SheetSurvey survey, ColumnProfile column) {
        return column.means(Meaning.PRIVATE)
                || (column.means(Meaning.NOTES) && !column.means(Meaning.DESCRIPTION))
                || PurchaseColumns.occurIn(survey, column);
    }

    /** A description may give the owner's own address now and then, which a warning points out. */
    private static boolean holdsContacts(ColumnProfile column) {
        CellSample sample = column.sample();
        boolean found = column.contact().isPresent()
                && (!column.means(Meaning.DESCRIPTION) || sample.share(Contacts::occurIn) > 0.2);
        return found || (!column.means(Meaning.IDENTIFIER) && sample.share(Contacts::looksLikePhone) >= 0.3);
    }

    private static boolean isSystem(ColumnProfile column) {
        CellSample sample = column.sample();
        if (Stream.of(Meaning.SYSTEM, Meaning.INTERNAL_ID, Meaning.PARENT, Meaning.OPTION_NAME)
                .anyMatch(column::means)) {
            return true;
        }
        return (column.means(Meaning.COUNTER) && column.isAll(Kind.NUMBER))
                || sample.share(CellWords::isZero) == 1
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
                || sample.share(text -> Place.parse(text).isPresent() || PlaceNames.isTownOrCountry(text)) >= 0.5;
        return !geographic || sample.share(STORAGE::occursIn) >= 0.3;
    }
}
