package app.vitrine.transfer.items;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.item.Slide;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.files.FilePlan;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.ImportPlan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the rows and the items that a preview shows, while a pass runs. */
final class PreviewSampler implements Consumer<List<RowResult>> {
    private static final int ROWS_CREATED = 8;
    private static final int ROWS_UPDATED = 30;
    private static final int CANDIDATES = 120;
    private static final int CARDS = 4;
    private static final int CELL_LENGTH = 80;

    private final List<RowResult.Create> created = new ArrayList<>();
    private final List<RowResult.Update> updated = new ArrayList<>();
    private final Function<String, Optional<String>> storedMakers;
    private final Map<String, String> makers = new HashMap<>();

    PreviewSampler(Function<String, Optional<String>> storedMakers) {
        this.storedMakers = storedMakers;
    }

    @Override
    public void accept(List<RowResult> results) {
        RowResult.only(RowResult.Create.class, results).stream()
                .limit(CANDIDATES - (long) created.size())
                .forEach(created::add);
        RowResult.only(RowResult.Update.class, results).stream()
                .limit(ROWS_UPDATED - (long) updated.size())
                .forEach(updated::add);
    }

    /** Published ones from across the first rows, and of those the ones with pictures if there are any. */
    List<ItemDetail> items(CollectionDefinition collection, FilePlan.Outcome files) {
        CollectionDefinition open = collection.seenBy(Visibility.PUBLIC);
        List<ItemDetail> all = Stream.concat(
                        created.stream().map(row -> item(-row.row().number(), open, row.content(), files)),
                        updated.stream().map(row -> item(row.stored().summary().id(), open, row.content(), files)))
                .filter(item -> item.summary().listed())
                .toList();
        List<ItemDetail> pictured =
                all.stream().filter(item -> !Slide.of(item.summary()).isEmpty()).toList();
        List<ItemDetail> among = pictured.size() >= CARDS ? pictured : all;
        int count = Math.min(CARDS, among.size());
        return IntStream.range(0, count)
                .mapToObj(at -> among.get(at * among.size() / count))
                .toList();
    }

    /** Where rows only update items, just the columns in which something changes, beside the title. */
    ImportPreview.Table table(ImportPlan plan, CollectionDefinition collection) {
        Map<String, Function<Item, String>> columns = columns(plan, collection);
        if (created.isEmpty()) {
            columns.entrySet()
                    .removeIf(column -> !column.getKey().startsWith(" ")
                            && updated.stream()
                                    .noneMatch(row -> value(
                                                    column.getValue(),
                                                    row.stored().item(),
                                                    row.content())
                                            .changed()));
        }
        Stream<ImportPreview.Row> rows = Stream.concat(
                created.stream()
                        .limit(ROWS_CREATED)
                        .map(row -> row(row, row.content(), row.content(), columns.values())),
                updated.stream().map(row -> row(row, row.stored().item(), row.content(), columns.values())));
        return new ImportPreview.Table(
                columns.keySet().stream().map(String::strip).toList(),
                rows.sorted(Comparator.comparing(ImportPreview.Row::number)).toList());
    }

    private ItemDetail item(long id, CollectionDefinition collection, Item content, FilePlan.Outcome files) {
        return ItemDetail.of(
                id, collection, content.withMakers(spelled(content)).withMorePictures(files.picturesFor(id)));
    }

    /** A maker keeps its first spelling. */
    private List<String> spelled(Item item) {
        return item.makers().stream()
                .map(typed -> makers.computeIfAbsent(
                        TextKeys.identity(typed),
                        key -> storedMakers.apply(typed).orElse(typed)))
                .toList();
    }

    private static ImportPreview.Row row(
            RowResult result, Item before, Item after, Collection<Function<Item, String>> columns) {
        return new ImportPreview.Row(
                result.row().number(),
                result instanceof RowResult.Create,
                columns.stream().map(column -> value(column, before, after)).toList());
    }

    private static ImportPreview.Value value(Function<Item, String> column, Item before, Item after) {
        String was = column.apply(before);
        String text = column.apply(after);
        return new ImportPreview.Value(
                Text.shorten(Text.line(text), CELL_LENGTH),
                !text.equals(was),
                Text.shorten(Text.line(was), CELL_LENGTH));
    }

    /** By heading. A leading or trailing space keeps a built-in column apart from a field of the same name. */
    private Map<String, Function<Item, String>> columns(ImportPlan plan, CollectionDefinition collection) {
        Map<String, Function<Item, String>> columns = new LinkedHashMap<>();
        if (plan.column(ColumnTarget.MAKER) != ImportPlan.NONE) {
            columns.put(" " + collection.labels().maker(), item -> ValueLists.join(spelled(item)));
        }
        columns.put("  " + collection.labels().name(), item -> item.name());
        collection.fields().stream()
                .sorted(Comparator.comparing(FieldDefinition::isPrivate))
                .forEach(field ->
                        columns.put(field.label(), item -> item.values().display(field)));
        Map<ColumnTarget, Function<Item, String>> parts = new TreeMap<>(Map.of(
                ColumnTarget.DESCRIPTION,
                        item -> Markdown.plainText(item.description().html()),
                ColumnTarget.IMAGE_URL, item -> String.join(", ", item.refs().all()),
                ColumnTarget.PUBLISHED,
                        item -> Message.of(item.published() ? "value.yes" : "value.no")
                                .text()));
        parts.forEach((target, part) -> {
            if (plan.column(target) != ImportPlan.NONE
                    || (target == ColumnTarget.PUBLISHED && plan.column(ColumnTarget.HIDDEN) != ImportPlan.NONE)) {
                columns.put(target.label() + " ", part);
            }
        });
        return columns;
    }
}
