package app.vitrine.transfer.items;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.browse.Renames;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.items.survey.StockNumbers;
import app.vitrine.transfer.sheet.SheetRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a row as an item draft. In a preview, the plan's new fields are not stored yet. */
final class RowReader {
    final CollectionDefinition collection;

    private final SheetSurvey survey;
    private final ImportPlan plan;
    private final Map<Integer, ValueReader> values = new TreeMap<>();
    private final PartReader parts;
    private final Renames renames;

    /** {@code added} are the plan's new fields by column, which the collection includes. */
    RowReader(
            SheetSurvey survey,
            ImportPlan plan,
            CollectionDefinition collection,
            Map<Integer, FieldDefinition> added,
            Renames renames,
            RowWarnings notes) {
        this.survey = survey;
        this.collection = collection;
        this.plan = plan;
        // An export, and a script's sheet, say exactly what they mean.
        this.renames = plan.columns().stream()
                        .allMatch(column -> !column.format().reading().tidies())
                ? Renames.NONE
                : renames;
        parts = new PartReader(survey, plan, collection, notes);
        int latitude = plan.latitudeColumn();
        plan.fields(added)
                .forEach((at, field) -> values.put(
                        at,
                        new ValueReader(
                                at,
                                survey.columns().get(at),
                                field,
                                plan.columns().get(at).format(),
                                at == latitude ? plan.column(ColumnTarget.LONGITUDE) : ImportPlan.NONE,
                                survey.sheet().countsFrom1904(),
                                notes)));
    }

    /** What the row has no column for stays as it is in {@code base}. An empty cell clears its value. */
    ItemDraft draft(SheetRow row, ItemDraft base) {
        Map<String, List<String>> typed = new HashMap<>(base.values());
        for (ValueReader reader : values.values()) {
            String slug = reader.field().slug();
            typed.put(slug, renames.ofTerms(reader.field(), reader.read(row, typed.getOrDefault(slug, List.of()))));
        }
        return new ItemDraft(
                renames.ofMakers(parts.makers(row, base)),
                parts.name(row, base),
                typed,
                parts.refs(row, base),
                parts.description(row, base),
                base.pictures(),
                parts.published(row, base));
    }

    boolean isEmptySlot(SheetRow row) {
        return parts.isEmptySlot(row);
    }

    /** What a row finds its item by, as a {@link TextKeys#identity}; empty if there is nothing. */
    String key(SheetRow row) {
        if (plan.key() == ImportPlan.BY_TITLE) {
            return StoredItems.titleKey(
                    renames.ofMakers(parts.makers(row, ItemDraft.BLANK)), parts.name(row, ItemDraft.BLANK));
        }
        ValueReader reader = values.get(plan.key());
        return row.cell(plan.key()).isEmpty()
                ? ""
                : TextKeys.identity(
                        reader == null
                                ? parts.name(row, ItemDraft.BLANK)
                                : StockNumbers.in(heading(plan.key()), String.join("", reader.read(row, List.of())))
                                        .get(0));
    }

    /**
     * The row with its numbers and dates in canonical form. A file of rejected rows is too short to detect their format
     * from.
     */
    SheetRow unambiguous(SheetRow row) {
        return new SheetRow(
                row.number(),
                IntStream.range(0, row.width())
                        .mapToObj(at -> values.containsKey(at) ? values.get(at).unambiguous(row) : row.cell(at))
                        .toList());
    }

    /** Names the first faulty column, and tells of the others after it. */
    Rejection rejection(SheetRow row, InvalidException invalid) {
        Map<Integer, List<String>> faults = new TreeMap<>();
        invalid.fields().forEach((input, message) -> {
            int column = columnOf(input);
            String cell = Text.shorten(row.cell(column).line(), 60);
            faults.computeIfAbsent(column, first -> new ArrayList<>())
                    .add((cell.isEmpty() ? message : Message.of("import.row.value", cell, message.text())).text());
        });
        int first = Collections.min(faults.keySet());
        String message = faults.entrySet().stream()
                .map(fault -> (fault.getKey() == first ? "" : heading(fault.getKey()) + ": ")
                        + String.join(" ", fault.getValue()))
                .collect(Collectors.joining(" "));
        return new Rejection(row.number(), heading(first), message);
    }

    String heading(int column) {
        return column < 0 ? "" : survey.columns().get(column).heading();
    }

    private int columnOf(String input) {
        ColumnTarget target = Map.of(
                        "maker",
                        ColumnTarget.MAKER,
                        "name",
                        ColumnTarget.NAME,
                        "imageUrl",
                        ColumnTarget.IMAGE_URL,
                        "description",
                        ColumnTarget.DESCRIPTION,
                        "published",
                        ColumnTarget.PUBLISHED)
                .get(input);
        return target != null
                ? plan.column(target)
                : values.values().stream()
                        .filter(reader -> reader.field().inputName().equals(input))
                        .map(ValueReader::column)
                        .findFirst()
                        .orElse(ImportPlan.NONE);
    }
}
