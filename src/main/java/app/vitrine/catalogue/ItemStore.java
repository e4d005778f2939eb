package app.vitrine.catalogue;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.media.PictureService;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.search.SearchIndex;
import app.vitrine.search.SearchKind;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one place where items are written, for forms, the API, imports and undo alike. {@link ItemContent} has checked
 * them, and {@link Item} derives their columns. One item is saved as an entity; many are written by one statement.
 */
@ServiceHelper
public class ItemStore {
    private static final String COLUMNS =
            "maker_sort_key, name, sort_key, published, image_url, file_names, description, description_html";

    @PersistenceContext
    private EntityManager em;

    @Inject
    private SqlRunner sql;

    @Inject
    private MakerStore makers;

    @Inject
    private PictureService pictures;

    @Inject
    private ItemIndex itemIndex;

    @Inject
    private SearchIndex searchIndex;

    private record ValueRow(
            long itemId,
            long fieldId,
            String value,
            Object sortValue,
            @Nullable Long sortEnd,
            int position) {}

    private record PictureRow(long itemId, long pictureId, String alt, String caption, String source) {}

    public long add(CollectionDefinition collection, ItemContent content) {
        Item item = new Item(em.find(ItemCollection.class, collection.id()), content);
        em.persist(item);
        em.flush();
        replacePictures(item.id(), content.draft().pictures());
        storeRowsAndIndex(collection, Map.of(item.id(), content));
        return item.id();
    }

    public void update(CollectionDefinition collection, Item item, ItemContent content) {
        item.change(content);
        // A change to the values or pictures alone is a new version too.
        em.lock(item, LockModeType.OPTIMISTIC_FORCE_INCREMENT);
        replacePictures(item.id(), content.draft().pictures());
        storeRowsAndIndex(collection, Map.of(item.id(), content));
    }

    /** Returns their ids, in order. They get no pictures. */
    public List<Long> addAll(CollectionDefinition collection, List<ItemContent> items) {
        long lastId = sql.number(Sql.of("select coalesce(max(id), 0) from item"));
        sql.execute(Sql.of("insert into item (version, collection_id, " + COLUMNS + ")")
                .add("select 1, ?, " + COLUMNS + " from", collection.id())
                .add(table(collection, Collections.nCopies(items.size(), 0L), items))
                .add("order by row_index"));
        List<Long> ids = sql.numbers(Sql.of("select id from item where id > ? order by id", lastId));
        storeRowsAndIndex(
                collection, IntStream.range(0, ids.size()).boxed().collect(Collectors.toMap(ids::get, items::get)));
        return ids;
    }

    /** By item id. Each gets its next version, and keeps its pictures. */
    public void updateAll(CollectionDefinition collection, Map<Long, ItemContent> items) {
        sql.execute(Sql.of("update item set version = version + 1, (" + COLUMNS + ") = ("
                        + COLUMNS.replaceAll("\\w+", "changed.$0") + ") from")
                .add(table(collection, List.copyOf(items.keySet()), List.copyOf(items.values())))
                .add("changed where item.id = changed.id"));
        storeRowsAndIndex(collection, items);
    }

    /** Adds pictures after those that the items have, by item id. The caller sees to their versions. */
    public void addPictures(CollectionDefinition collection, Map<Long, List<ItemPicture>> added) {
        insertPictures(added);
        itemIndex.refresh(collection, List.copyOf(added.keySet()));
    }

    public void delete(List<Long> ids) {
        sql.execute(Sql.of("delete from item where id in").add(Sql.list(ids)));
        searchIndex.remove(SearchKind.ITEM, ids);
    }

    /** Sets these fields of these items, by item id, and leaves their other fields alone. */
    public void replaceValues(List<FieldDefinition> fields, Map<Long, ItemValues> items) {
        List<ValueRow> rows = new ArrayList<>();
        items.forEach((id, values) -> fields.forEach(field -> {
            int position = 0;
            for (String value : values.get(field)) {
                rows.add(new ValueRow(
                        id,
                        field.id(),
                        value,
                        field.sortValue(value),
                        field.valueType().sortEnd(value),
                        position++));
            }
        }));
        sql.execute(Sql.of("delete from item_value where item_id in")
                .add(Sql.list(items.keySet()))
                .add("and +field_id in")
                .add(Sql.list(fields.stream().map(FieldDefinition::id).toList())));
        sql.execute(Sql.of("insert into item_value (item_id, field_id, value, sort_value, sort_end, position)")
                .add("select item_id, field_id, value, sort_value, sort_end, position from")
                .add(Sql.table(ValueRow.class, rows)));
    }

    /** The items' columns as a subquery. The entities that derive them are never persisted. */
    private Sql table(CollectionDefinition collection, List<Long> ids, List<ItemContent> items) {
        ItemCollection owner = em.find(ItemCollection.class, collection.id());

        return Sql.table(
                Item.Columns.class,
                IntStream.range(0, items.size())
                        .mapToObj(at -> new Item(owner, items.get(at)).columns(ids.get(at)))
                        .toList());
    }

    private void storeRowsAndIndex(CollectionDefinition collection, Map<Long, ItemContent> items) {
        // In the order of the ids, SQLite appends to its indexes.
        Map<Long, ItemValues> values = new TreeMap<>();
        items.forEach((id, item) -> values.put(id, item.values()));
        Map<Long, List<String>> names = new TreeMap<>();
        items.forEach((id, item) -> names.put(id, item.draft().makers()));
        makers.assign(collection.id(), names);
        replaceValues(collection.fields(), values);
        itemIndex.refresh(collection, List.copyOf(values.keySet()));
    }

    private void replacePictures(long id, List<ItemPicture> shown) {
        List<Long> wanted = shown.stream().map(each -> each.picture().id()).toList();
        // An unused picture may have been deleted between its upload and now.
        new Problems()
                .addIf(
                        !pictures.find(wanted).keySet().containsAll(wanted),
                        "pictures",
                        Message.of("item.pictures.gone"))
                .throwIfAny();
        sql.execute(Sql.of("delete from item_picture where item_id = ?", id));
        insertPictures(Map.of(id, shown));
    }

    private void insertPictures(Map<Long, List<ItemPicture>> byItem) {
        List<PictureRow> rows = new ArrayList<>();
        byItem.forEach((id, shown) -> shown.forEach(
                each -> rows.add(new PictureRow(id, each.picture().id(), each.alt(), each.caption(), each.source()))));
        sql.execute(Sql.of("""
                insert into item_picture (item_id, picture_id, alt, caption, source, position)
                select item_id, picture_id, alt, caption, source,
                       (select count(*) from item_picture earlier where earlier.item_id = added.item_id)
                       + row_number() over (partition by item_id order by row_index) - 1
                from""").add(Sql.table(PictureRow.class, rows)).add("added"));
    }
}
