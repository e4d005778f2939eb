package app.vitrine.transfer.items.guess;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.ColumnProfile.Kind;
import app.vitrine.transfer.items.survey.Headings;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * The narrow rules for an export, and for a script's sheet that goes into an existing collection. Scripts rely on where
 * their columns land, so these words and rules must not change.
 */
final class ScriptRules {
    /** Each list runs from the best match to the worst, as {@link TextKeys#search} keys. */
    private static final Map<ColumnTarget, String> SYNONYMS = Map.of(
            ColumnTarget.MAKER,
            "maker make manufacturer mfr mfg brand marque builder artist author creator producer composer designer "
                    + "photographer winery hersteller marke kunstler autor fabricant auteur artiste marca"
                    + " fabricante artista merk",
            ColumnTarget.NAME,
            "model title name modell titel bezeichnung modele titre nom modelo titulo nombre item product album "
                    + "object designation artikel objekt",
            ColumnTarget.DESCRIPTION,
            "description desc beschreibung descripcion",
            ColumnTarget.IMAGE_URL,
            "imageurl image imagelink picture pictureurl photo photourl img bild foto imagen");

    private final Assignment columns;

    ScriptRules(Assignment columns) {
        this.columns = columns;
    }

    void assign(boolean picturesByValues, boolean needsName) {
        columns.putOnce(best(ColumnTarget.MAKER, at -> true), ColumnTarget.MAKER);
        columns.putOnce(best(ColumnTarget.NAME, at -> true), ColumnTarget.NAME);
        columns.putOnce(
                best(ColumnTarget.IMAGE_URL, at -> columns.column(at).isAll(Kind.LINK)), ColumnTarget.IMAGE_URL);
        PictureColumns.assign(columns, picturesByValues);
        if (!columns.survey().isExport()) {
            StateColumns.assign(columns);
        }
        if (needsName) {
            columns.putOnce(best(ColumnTarget.DESCRIPTION, at -> isShortText(columns.column(at))), ColumnTarget.NAME);
            int most = columns.free().mapToInt(this::variety).max().orElse(0);
            columns.putOnce(columns.firstFree(at -> most > 0 && 2 * variety(at) >= most), ColumnTarget.NAME);
            columns.putOnce(columns.firstFree(at -> !columns.column(at).isEmpty()), ColumnTarget.NAME);
        }
        columns.putOnce(best(ColumnTarget.DESCRIPTION, at -> true), ColumnTarget.DESCRIPTION);
        columns.putAll(
                at -> columns.column(at).isEmpty()
                        && columns.survey().header().cell(at).isEmpty(),
                ColumnTarget.SKIP);
    }

    /** How many different texts it has, if they are words. */
    private int variety(int at) {
        ColumnProfile column = columns.column(at);
        boolean wordy = column.share(Kind.TEXT) > 0.5 && !Headings.isIdentifier(column.heading());
        return wordy && isShortText(column) ? column.sample().texts().size() : 0;
    }

    private static boolean isShortText(ColumnProfile column) {
        return !column.isLongerThan(FieldGuess.MAX_SHORT_TEXT)
                && Stream.of(Kind.NUMBER, Kind.DATE, Kind.ANSWER, Kind.LINK).noneMatch(column::isAll);
    }

    private Optional<Integer> best(ColumnTarget target, IntPredicate suits) {
        List<String> synonyms = List.of(requireNonNull(SYNONYMS.get(target)).split(" "));
        Function<Integer, Integer> rank =
                at -> synonyms.indexOf(TextKeys.search(columns.heading(at)).replaceFirst("(?<=...)name$", ""));
        return columns.free()
                .filter(at -> rank.apply(at) >= 0 && suits.test(at))
                .min(Comparator.comparing((Integer at) -> columns.fill(at) < 0.8)
                        .thenComparing(rank));
    }
}
