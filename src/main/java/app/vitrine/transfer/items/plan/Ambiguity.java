package app.vitrine.transfer.items.plan;

import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.text.Dates;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.Convention;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.sheet.Separator;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;

/** A cell that has two readings which its column does not decide between. */
public record Ambiguity(String cell, String first, String second, boolean aboutDates) {
    public static Optional<Ambiguity> about(SheetSurvey survey, ImportPlan plan, int at) {
        ColumnProfile column = survey.columns().get(at);
        FieldType type = plan.typeOf(at);
        if (type == FieldType.DATE
                || (type == FieldType.PERIOD
                        && plan.columns().get(at).format().reading().tidies())) {
            return column.dates().open().map(doubt -> of(doubt, Dates::format, true));
        }
        // Vitrine's own CSV has decimal points, until a spreadsheet program has saved it in another way.
        boolean own = survey.isExport() && survey.sheet().options().separator().equals(Separator.COMMA.name());
        return column.openNumber(type)
                .filter(doubt -> type.isOrdered()
                        && !(own && type == FieldType.DECIMAL && doubt.text().contains(".")))
                .map(doubt -> of(doubt, BigDecimal::toPlainString, false));
    }

    /** The reading that the plan uses. */
    public String taken(ColumnPlan plan) {
        return isSecondIn(plan) ? second : first;
    }

    public boolean isSecondIn(ColumnPlan plan) {
        return aboutDates ? plan.format().monthFirst() : plan.format().decimalComma();
    }

    private static <T> Ambiguity of(Convention.Doubt<T> doubt, Function<T, String> format, boolean aboutDates) {
        return new Ambiguity(
                doubt.text(),
                format.apply(doubt.readings().in(false)),
                format.apply(doubt.readings().in(true)),
                aboutDates);
    }
}
