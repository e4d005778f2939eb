package app.vitrine.transfer.items.guess;

import app.vitrine.platform.text.Vocabulary;
import app.vitrine.transfer.items.survey.CellSample;
import app.vitrine.transfer.items.survey.CellWords;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.ColumnProfile.Kind;
import app.vitrine.transfer.items.survey.Meaning;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.sheet.Units;
import java.util.stream.Stream;

/** Finds the columns that say what was paid for items or whom they came from, under headings that do not say so. */
final class PurchaseColumns {
    private static final Vocabulary ACQUIRED = new Vocabulary("cell.acquired");

    private PurchaseColumns() {}

    static boolean occurIn(SheetSurvey survey, ColumnProfile column) {
        return isPricePaid(survey, column)
                || followsFromPricePaid(survey, column)
                || isSeller(survey, column)
                || namesGivers(column)
                || saysHowAcquired(column);
    }

    /**
     * In a collector's list, or one that says when or from whom things were bought, a plain price is what was paid,
     * unless another column says so.
     */
    private static boolean isPricePaid(SheetSurvey survey, ColumnProfile column) {
        return column.means(Meaning.MONEY)
                && (Meaning.OWN_LIST.occursIn(survey.file().name())
                        || survey.columns().stream()
                                .anyMatch(other -> other.means(Meaning.PURCHASE) && !other.means(Meaning.MONEY)))
                && privateMoney(survey).allMatch(other -> other.means(Meaning.VALUATION));
    }

    /** A total, or sums of money under a heading that names no price, beside what was paid. */
    private static boolean followsFromPricePaid(SheetSurvey survey, ColumnProfile column) {
        boolean sums = !column.means(Meaning.MONEY) && column.units().stream().anyMatch(Units::isCurrency);
        return (sums || CellWords.saysTotal(column.heading()))
                && !column.means(Meaning.MINOR)
                && privateMoney(survey).findAny().isPresent();
    }

    private static Stream<ColumnProfile> privateMoney(SheetSurvey survey) {
        return survey.columns().stream()
                .filter(other -> other.means(Meaning.MONEY)
                        && other.means(Meaning.PRIVATE)
                        && !other.isEmpty()
                        && !other.means(Meaning.PUBLIC));
    }

    /** Short cells such as "bought" and "eBay": many, whatever the heading, or a few under one such as "Source". */
    private static boolean saysHowAcquired(ColumnProfile column) {
        CellSample sample = column.sample();
        if (column.means(Meaning.CATEGORY) || column.means(Meaning.TERMS) || column.share(Kind.TEXT) < 0.5) {
            return false;
        }
        return (sample.counts().size() <= 10 && sample.share(Meaning.PRIVATE::is) >= 0.6)
                || sample.share(text -> text.length() <= 30 && ACQUIRED.occursIn(text))
                        >= (column.means(Meaning.SELLER) ? 0.05 : 0.5);
    }

    /** People's names under a heading such as "Origin". */
    private static boolean namesGivers(ColumnProfile column) {
        return column.means(Meaning.SELLER)
                && column.sample()
                                .share(text ->
                                        TitleGuess.PERSON.matcher(text).matches() && !PlaceNames.isTownOrCountry(text))
                        >= 0.3;
    }

    private static boolean isSeller(SheetSurvey survey, ColumnProfile column) {
        return column.means(Meaning.SELLER)
                && !column.means(Meaning.GEOGRAPHY)
                && privateMoney(survey).findAny().isPresent()
                && survey.columns().stream()
                        .noneMatch(other -> other.means(Meaning.MONEY) && !other.means(Meaning.PRIVATE));
    }
}
