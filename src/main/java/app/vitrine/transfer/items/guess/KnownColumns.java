package app.vitrine.transfer.items.guess;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.items.plan.CellFormat;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.Destination;
import app.vitrine.transfer.items.plan.Mapping;
import app.vitrine.transfer.items.plan.PastSheet;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** Places the columns that need no guess: Vitrine's own, those of an earlier import, and those named like a field. */
final class KnownColumns {
    /** What is remembered of a column even for another sheet. What was the name there may be anything here. */
    private static final Set<ColumnTarget> LASTING =
            Set.of(ColumnTarget.SKIP, ColumnTarget.FIELD, ColumnTarget.IMAGE_URL, ColumnTarget.HIDDEN);

    private final Assignment columns;
    private final Destination destination;
    private final Map<Integer, CellFormat> formats = new HashMap<>();

    KnownColumns(Assignment columns, Destination destination) {
        this.columns = columns;
        this.destination = destination;
    }

    /** Exact headings are matched before loose ones. Returns the remembered formats, by column. */
    Map<Integer, CellFormat> assign(List<PastSheet> earlier) {
        columns.putOnce(columns.firstFree(called(Headings.ID, TextKeys::search)), ColumnTarget.ID);
        columns.putOnce(last(called(Headings.VERSION, TextKeys::search)), ColumnTarget.VERSION);
        columns.firstFree(called(Headings.PROBLEM, TextKeys::search))
                .ifPresent(at -> columns.put(at, ColumnTarget.SKIP));
        SheetSurvey survey = columns.survey();
        if (!survey.isExport()) {
            earlier.stream()
                    .filter(sheet -> sheet.resembles(survey))
                    .limit(1)
                    .forEach(sheet -> recall(sheet.mapping(), true));
            earlier.forEach(sheet -> recall(sheet.mapping(), false));
        }
        matchLabels(TextKeys::identity);
        matchLabels(TextKeys::search);
        return formats;
    }

    private void recall(Mapping mapping, boolean sameSheet) {
        for (int at : columns.free().toList()) {
            mapping.about(columns.survey(), at)
                    .filter(column -> sameSheet || LASTING.contains(column.target()))
                    .ifPresent(column -> recall(at, column, mapping, sameSheet));
        }
    }

    /** A column whose field was deleted stays out, unless a field of its name has been added since. */
    private void recall(int at, Mapping.Column column, Mapping mapping, boolean sameSheet) {
        Optional<FieldDefinition> field = destination.fields().stream()
                .filter(each -> each.id() == column.field())
                .findFirst();
        boolean leftOut =
                column.target() == ColumnTarget.SKIP || (column.target() == ColumnTarget.FIELD && field.isEmpty());
        if (leftOut
                && destination.fields().stream()
                        .anyMatch(each -> (!sameSheet || each.id() > mapping.lastField())
                                && called(each.label(), TextKeys::search).test(at))) {
            return;
        }
        field.ifPresentOrElse(
                each -> columns.putField(at, each),
                () -> columns.put(at, leftOut ? ColumnTarget.SKIP : column.target()));
        if (sameSheet) {
            formats.put(at, column.format());
            field.filter(each -> column.inName() && each.isPublic()).ifPresent(each -> columns.addToName(at));
        }
    }

    private void matchLabels(UnaryOperator<String> key) {
        CollectionDefinition collection = destination.existing();
        if (collection != null) {
            columns.putOnce(columns.firstFree(called(collection.labels().maker(), key)), ColumnTarget.MAKER);
            columns.putOnce(columns.firstFree(called(collection.labels().name(), key)), ColumnTarget.NAME);
        }
        for (FieldDefinition field : destination.fields()) {
            // Also matches a heading that an earlier import shortened or numbered to make its label.
            IntPredicate derived = at -> key.apply(FieldLabels.numbered(
                            Headings.label(columns.heading(at)),
                            columns.survey().twinsBefore(at)))
                    .equals(key.apply(field.label()));
            if (!columns.hasField(field)) {
                columns.firstFree(called(field.label(), key))
                        .or(() -> columns.firstFree(called(field.labelWithUnit(), key)
                                .or(called(field.slug(), key))
                                .or(derived)))
                        .filter(at -> field.audience().isWithin(exportedAudience(at)))
                        .ifPresent(at -> columns.putField(at, field));
            }
        }
        if (columns.survey().isExport()) {
            matchExport(key);
        }
    }

    /** An export ends in these, and starts with its id, maker and name whatever they are called. */
    private void matchExport(UnaryOperator<String> key) {
        columns.putOnce(last(called(Headings.DESCRIPTION, key)), ColumnTarget.DESCRIPTION);
        columns.putOnce(last(called(Headings.IMAGE_URL, key)), ColumnTarget.IMAGE_URL);
        columns.putOnce(last(called(Headings.PUBLISHED, key)), ColumnTarget.PUBLISHED);
        if (destination.existing() == null
                && columns.target(0) == ColumnTarget.ID
                && columns.has(ColumnTarget.PUBLISHED)) {
            columns.putOnce(columns.firstFree(at -> at == 1), ColumnTarget.MAKER);
            columns.putOnce(columns.firstFree(at -> at == 2), ColumnTarget.NAME);
        }
    }

    /** On the site that exported it. A guess never puts the column into a field that more people see. */
    private Visibility exportedAudience(int at) {
        return destination
                .designOf(columns.heading(at))
                .map(FieldDraft::audience)
                .orElse(Visibility.PUBLIC);
    }

    private IntPredicate called(String label, UnaryOperator<String> key) {
        String wanted = key.apply(label);
        return at -> !wanted.isEmpty() && key.apply(columns.heading(at)).equals(wanted);
    }

    private Optional<Integer> last(IntPredicate suits) {
        return columns.free().filter(suits::test).max(Comparator.naturalOrder());
    }
}
