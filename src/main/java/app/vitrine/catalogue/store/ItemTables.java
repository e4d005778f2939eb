package app.vitrine.catalogue.store;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.Maker;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.TextKeys;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The statements that write items' rows, with their keys. Each handles any number of items. */
@ServiceHelper
class ItemTables {
    private static final String COLUMNS =
            "version, maker_sort_key, name, sort_key, published, trashed, image_url, file_names, description,"
                    + " description_html";

    @Inject
    private SqlRunner sql;

    @Inject
    private Clock clock;

    private record Row(
            long id,
            long version,
            String makerSortKey,
            String name,
            String sortKey,
            boolean published,
            boolean trashed,
            String imageUrl,
            String fileNames,
            String description,
            String descriptionHtml) {
        static Row of(long id, long version, Item item) {
            return new Row(
                    id,
                    version,
                    item.makers().stream().findFirst().map(TextKeys::title).orElse(""),
                    item.name(),
                    TextKeys.title(item.name()),
                    item.published(),
                    item.trashed(),
                    item.refs().urlLines(),
                    item.refs().fileLines(),
                    item.description().source(),
                    item.description().html());
        }
    }

    private record MakerRow(long itemId, long makerId, int position) {}

    private record ValueRow(
            long itemId,
            long fieldId,
            String value,
            Object sortValue,
            @Nullable Long sortEnd,
            int position) {}

    private record PictureRow(long itemId, long pictureId, String alt, String caption, String source, int position) {}

    private record Cell(long itemId, long fieldId) {}

    /** Returns the items by their new ids, in order. */
    Map<Long, Item> insert(CollectionDefinition collection, List<Item> items, Map<String, Maker> makers) {
        long lastId = sql.number(Sql.of("select coalesce(max(id), 0) from item"));
        sql.execute(Sql.of("insert into item (collection_id, changed_at, " + COLUMNS + ")")
                .add("select ?, ?, " + COLUMNS + " from", collection.id(), clock.millis())
                .add(Sql.table(
                        Row.class,
                        items.stream().map(item -> Row.of(0, 1, item)).toList()))
                .add("order by row_index"));
        List<Long> ids = sql.numbers(Sql.of("select id from item where id > ? order by id", lastId));
        // In the order of the ids, SQLite appends to its indexes.
        Map<Long, Item> added = new LinkedHashMap<>();
        IntStream.range(0, ids.size()).forEach(at -> added.put(ids.get(at), items.get(at)));
        insertMakers(added, makers);
        insertValues(added, id -> collection.fields());
        insertPictures(added);
        return added;
    }

    /** Of an item's makers, values and pictures, only those that differ are written. */
    void update(List<ItemChange> changes, Map<String, Maker> makers) {
        execute(
                Sql.of("update item set changed_at = ?,", clock.millis())
                        .add("(" + COLUMNS + ") = (" + COLUMNS.replaceAll("\\w+", "changed.$0") + ") from"),
                Row.class,
                changes.stream()
                        .map(change -> Row.of(change.id(), change.version(), change.item()))
                        .toList(),
                "changed where item.id = changed.id");
        insertMakers(
                clear(
                        "delete from item_maker",
                        changes,
                        change -> change.replaced().makers() != null),
                makers);
        insertPictures(clear(
                "delete from item_picture", changes, change -> change.replaced().pictures() != null));
        Map<Long, List<FieldDefinition>> fields =
                changes.stream().collect(Collectors.toMap(ItemChange::id, ItemChange::fields));
        replaceValues(byId(changes.stream()), id -> fields.getOrDefault(id, List.of()));
    }

    /** Derives the items' sort keys again, and those of their values in these fields. */
    void updateKeys(Map<Long, Item> items, List<FieldDefinition> fields) {
        execute(
                Sql.of("update item set sort_key = derived.sort_key, maker_sort_key = derived.maker_sort_key from"),
                Row.class,
                items.entrySet().stream()
                        .map(item -> Row.of(item.getKey(), 0, item.getValue()))
                        .toList(),
                "derived where item.id = derived.id"
                        + " and (item.sort_key <> derived.sort_key or item.maker_sort_key <> derived.maker_sort_key)");
        replaceValues(items, id -> fields);
    }

    void touch(List<Long> ids) {
        sql.execute(Sql.of("update item set changed_at = ? where id in", clock.millis())
                .add(Sql.list(ids)));
    }

    void delete(List<Long> ids) {
        sql.execute(Sql.of("delete from item where id in").add(Sql.list(ids)));
    }

    static Map<Long, Item> byId(Stream<ItemChange> changes) {
        return changes.collect(Collectors.toMap(ItemChange::id, ItemChange::item, (one, same) -> same, TreeMap::new));
    }

    /** Deletes rows of those items whose change is {@code affected}, and returns the items. */
    private Map<Long, Item> clear(String delete, List<ItemChange> changes, Predicate<ItemChange> affected) {
        Map<Long, Item> items = byId(changes.stream().filter(affected));
        if (!items.isEmpty()) {
            sql.execute(Sql.of(delete + " where item_id in").add(Sql.list(items.keySet())));
        }
        return items;
    }

    private void replaceValues(Map<Long, Item> items, Function<Long, List<FieldDefinition>> fields) {
        List<Cell> cells = items.keySet().stream()
                .flatMap(id -> fields.apply(id).stream().map(field -> new Cell(id, field.id())))
                .toList();
        execute(
                Sql.of("delete from item_value where (item_id, field_id) in (select item_id, field_id from"),
                Cell.class,
                cells,
                ")");
        insertValues(items, fields);
    }

    private void insertValues(Map<Long, Item> items, Function<Long, List<FieldDefinition>> fields) {
        List<ValueRow> rows = new ArrayList<>();
        items.forEach((id, item) -> fields.apply(id).forEach(field -> {
            List<String> values = item.values().get(field);
            int position = 0;
            for (String value : values.isEmpty() ? field.valueType().whenEmpty() : values) {
                rows.add(new ValueRow(
                        id,
                        field.id(),
                        value,
                        field.sortValue(value),
                        field.valueType().sortEnd(value),
                        position++));
            }
        }));
        insertRows(
                "insert into item_value",
                "item_id, field_id, value, sort_value, sort_end, position",
                ValueRow.class,
                rows);
    }

    private void insertMakers(Map<Long, Item> items, Map<String, Maker> makers) {
        List<MakerRow> rows = new ArrayList<>();
        items.forEach((id, item) -> IntStream.range(0, item.makers().size())
                .forEach(at -> rows.add(new MakerRow(
                        id,
                        requireNonNull(makers.get(
                                        TextKeys.identity(item.makers().get(at))))
                                .id(),
                        at))));
        insertRows("insert into item_maker", "item_id, maker_id, position", MakerRow.class, rows);
    }

    private void insertPictures(Map<Long, Item> items) {
        List<PictureRow> rows = new ArrayList<>();
        items.forEach((id, item) -> {
            int position = 0;
            for (ItemPicture shown : item.pictures()) {
                rows.add(new PictureRow(
                        id, shown.picture().id(), shown.alt(), shown.caption(), shown.source(), position++));
            }
        });
        insertRows(
                "insert into item_picture",
                "item_id, picture_id, alt, caption, source, position",
                PictureRow.class,
                rows);
    }

    private <R extends Record> void insertRows(String insert, String columns, Class<R> type, List<R> rows) {
        execute(Sql.of(insert + " (" + columns + ") select " + columns + " from"), type, rows, "");
    }

    /** Runs a statement that has the rows as a subquery in its middle, unless there are none. */
    private <R extends Record> void execute(Sql start, Class<R> type, List<R> rows, String end) {
        if (!rows.isEmpty()) {
            sql.execute(start.add(Sql.table(type, rows)).add(end));
        }
    }
}
