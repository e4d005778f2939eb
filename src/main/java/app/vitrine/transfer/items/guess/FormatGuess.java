package app.vitrine.transfer.items.guess;

import app.vitrine.catalogue.type.FieldType;
import app.vitrine.transfer.items.plan.CellFormat;
import app.vitrine.transfer.items.plan.CellReading;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.ListSeparator;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.ColumnProfile.Kind;
import app.vitrine.transfer.items.survey.Convention;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.sheet.Separator;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a column writes its numbers, dates and lists. */
final class FormatGuess {
    private FormatGuess() {}

    /** What is {@code remembered} of the column counts wherever its cells do not say otherwise. */
    static CellFormat of(
            Assignment columns, int at, FieldType type, CellReading reading, @Nullable CellFormat remembered) {
        SheetSurvey survey = columns.survey();
        ColumnProfile column = columns.column(at);
        Optional<CellFormat> answer = Optional.ofNullable(remembered).filter(CellFormat::answered);
        boolean decimalComma = answer.filter(any -> column.openNumber(type).isPresent())
                .map(CellFormat::decimalComma)
                .orElseGet(() -> decimalComma(survey, column, type));
        boolean monthFirst = column.dates()
                .settled()
                .or(() -> answer.map(CellFormat::monthFirst))
                .or(() -> elsewhere(survey, ColumnProfile::dates))
                .orElse(false);
        if (remembered != null) {
            return new CellFormat(
                    decimalComma, monthFirst, remembered.answered(), remembered.separator(), remembered.reading());
        }
        ListSeparator separator = reading == CellReading.EXACT
                ? ListSeparator.USUAL
                : columns.target(at) == ColumnTarget.MAKER
                        ? ListGuess.betweenMakers(column)
                        : type == FieldType.TERMS ? ListGuess.betweenTerms(column) : ListSeparator.USUAL;
        return new CellFormat(decimalComma, monthFirst, false, separator, reading);
    }

    /**
     * If the column does not decide it, three digits after the separator mean thousands, except in a decimal field.
     * Otherwise it follows the file's other columns.
     */
    private static boolean decimalComma(SheetSurvey survey, ColumnProfile column, FieldType type) {
        return column.openNumber(type)
                .filter(doubt -> type != FieldType.DECIMAL)
                .map(doubt -> ColumnProfile.isThousands(doubt.readings(), true))
                .or(column.numbers()::settled)
                .or(() -> survey.isExport() ? Optional.empty() : elsewhere(survey, ColumnProfile::numbers))
                .orElseGet(() -> survey.sheet().options().separator().equals(Separator.SEMICOLON.name()));
    }

    private static Optional<Boolean> elsewhere(SheetSurvey survey, Function<ColumnProfile, Convention<?>> convention) {
        return survey.columns().stream()
                .filter(other -> other.isAll(Kind.NUMBER) || other.isAll(Kind.DATE))
                .flatMap(other -> convention.apply(other).settled().stream())
                .findFirst();
    }
}
