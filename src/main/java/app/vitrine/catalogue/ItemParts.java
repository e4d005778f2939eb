package app.vitrine.catalogue;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.util.Objects.requireNonNull;

import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.database.Row;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Reads items and writes their values and pictures, for the catalogue's services. Each method takes a fixed number of
 * statements for any number of items.
 */
@Stateless
@TransactionAttribute(SUPPORTS)
public class ItemParts {
    @Inject
    private SqlRunner sql;

    @Inject
    private PictureService pictures;

    /** With the values for cards and the first picture, in the order of the ids. */
    public List<ItemSummary> cards(CollectionDefinition collection, List<Long> ids) {
        return summaries(collection, ids, values(ids, collection.cardFields()), pictures(ids, 1));
    }

    /** With all values and pictures. */
    public List<ItemSummary> whole(CollectionDefinition collection, List<Long> ids) {
        return summaries(collection, ids, values(ids, collection.fields()), pictures(ids, Integer.MAX_VALUE));
    }

    /** With their descriptions and versions too. Ids that are not of this collection are passed over. */
    public List<ItemDetail> details(CollectionDefinition collection, List<Long> ids) {
        Sql query = Sql.of("select id, description, description_html, version from item where id in")
                .add(Sql.list(ids))
                .add("and +collection_id = ?", collection.id());
        Map<Long, Row> rows = sql.rows(query).stream().collect(Collectors.toMap(row -> row.number(0), row -> row));
        return whole(collection, ids.stream().filter(rows::containsKey).toList()).stream()
                .map(item -> {
                    Row row = requireNonNull(rows.get(item.id()));
                    return new ItemDetail(item, row.text(1), row.text(2), row.number(3));
                })
                .toList();
    }

    /** By item id, for those of the items that have any. */
    public Map<Long, ItemValues> values(List<Long> ids, List<FieldDefinition> fields) {
        Map<Long, ItemValues> values = new LinkedHashMap<>();
        Sql query = Sql.of("select item_id, field_id, value from item_value where item_id in")
                .add(Sql.list(ids))
                .add("and +field_id in")
                .add(idsOf(fields));
        for (Row row : sql.rows(query)) {
            values.computeIfAbsent(row.number(0), item -> new ItemValues(new HashMap<>()))
                    .byField()
                    .computeIfAbsent(row.number(1), field -> new ArrayList<>())
                    .add(row.text(2));
        }
        return values;
    }

    /** Sets these fields of these items, by item id, and leaves their other fields alone. */
    @TransactionAttribute(MANDATORY)
    public void replaceValues(List<FieldDefinition> fields, Map<Long, ItemValues> items) {
        List<List<Object>> rows = new ArrayList<>();
        items.forEach((id, values) -> fields.forEach(field ->
                values.get(field).forEach(value -> rows.add(List.of(id, field.id(), value, field.sortValue(value))))));
        sql.execute(Sql.of("delete from item_value where item_id in")
                .add(Sql.list(items.keySet()))
                .add("and +field_id in")
                .add(idsOf(fields)));
        sql.execute(Sql.of("""
                insert into item_value (item_id, field_id, value, sort_value)
                select value ->> 0, value ->> 1, value ->> 2, value ->> 3 from json_each(?)""", Sql.json(rows)));
    }

    @TransactionAttribute(MANDATORY)
    public void replacePictures(long id, List<ItemPicture> shown) {
        List<Long> wanted = shown.stream().map(each -> each.picture().id()).toList();
        // The library may have been cleared out between the upload and now.
        new Problems()
                .addIf(
                        !pictures.find(wanted).keySet().containsAll(wanted),
                        "pictures",
                        Message.of("item.pictures.gone"))
                .throwIfAny();
        sql.execute(Sql.of("delete from item_picture where item_id = ?", id));
        sql.execute(Sql.of(
                """
                insert into item_picture (item_id, position, picture_id, alt)
                select ?, key, value ->> 0, value ->> 1 from json_each(?)""",
                id,
                Sql.json(shown.stream()
                        .map(each -> List.of(each.picture().id(), each.alt()))
                        .toList())));
    }

    private List<ItemSummary> summaries(
            CollectionDefinition collection,
            List<Long> ids,
            Map<Long, ItemValues> values,
            Map<Long, List<ItemPicture>> shown) {
        return sql.rows(Sql.of("""
                        select i.id, m.name as maker, i.name, i.published, i.trashed, i.image_url
                        from json_each(?) wanted cross join item i on i.id = wanted.value left
                        join maker m on m.id = i.maker_id
                        order by wanted.key""", Sql.json(ids))).stream()
                .map(row -> new ItemSummary(
                        row.number(0),
                        collection,
                        row.text(1),
                        row.text(2),
                        row.flag(3),
                        row.flag(4),
                        row.text(5),
                        values.getOrDefault(row.number(0), ItemValues.NONE),
                        shown.getOrDefault(row.number(0), List.of())))
                .toList();
    }

    private Map<Long, List<ItemPicture>> pictures(List<Long> ids, int each) {
        List<Row> rows = sql.rows(
                Sql.of("select item_id, picture_id, alt from item_picture where position < ? and item_id in", each)
                        .add(Sql.list(ids))
                        .add("order by item_id, position"));
        Map<Long, PictureSummary> found =
                pictures.find(rows.stream().map(row -> row.number(1)).toList());
        return rows.stream()
                .filter(row -> found.containsKey(row.number(1)))
                .collect(Collectors.groupingBy(
                        row -> row.number(0),
                        Collectors.mapping(
                                row -> new ItemPicture(requireNonNull(found.get(row.number(1))), row.text(2)),
                                Collectors.toList())));
    }

    private static Sql idsOf(List<FieldDefinition> fields) {
        return Sql.list(fields.stream().map(FieldDefinition::id).toList());
    }
}
