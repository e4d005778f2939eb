package app.vitrine.catalogue;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads items with SQL, in a fixed number of statements for any number of them. */
@ServiceHelper
public class ItemRows {
    /** The names of the makers of the item {@code i}, one on each line. */
    public static final String MAKERS =
            "(select group_concat(m.name, char(10) order by position) from item_maker join maker m on"
                    + " m.id = maker_id where item_id = i.id)";

    @Inject
    private SqlRunner sql;

    @Inject
    private PictureService pictures;

    public List<Long> ids(CollectionDefinition collection) {
        return sql.numbers(Sql.of("select id from item where collection_id = ? order by id", collection.id()));
    }

    /** With the values for cards and the first picture, in the order of the ids. */
    public List<ItemSummary> cards(CollectionDefinition collection, List<Long> ids) {
        return summaries(
                collection,
                ids,
                values(
                        ids,
                        Stream.concat(collection.cardFields().stream(), collection.availabilityField().stream())
                                .toList()),
                pictures(ids, 1));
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
        record Description(long id, String description, String descriptionHtml, long version) {}
        Map<Long, Description> rows =
                sql.list(Description.class, query).stream().collect(Collectors.toMap(Description::id, row -> row));
        return whole(collection, ids.stream().filter(rows::containsKey).toList()).stream()
                .map(item -> {
                    Description row = requireNonNull(rows.get(item.id()));
                    return new ItemDetail(item, row.description(), row.descriptionHtml(), row.version());
                })
                .toList();
    }

    /** By item id, for those of the items that have any. */
    public Map<Long, ItemValues> values(List<Long> ids, List<FieldDefinition> fields) {
        Map<Long, ItemValues> values = new LinkedHashMap<>();
        Sql query = Sql.of("select item_id, field_id, value from item_value where item_id in")
                .add(Sql.list(ids))
                .add("and +field_id in")
                .add(Sql.list(fields.stream().map(FieldDefinition::id).toList()))
                .add("order by item_id, position");
        record Value(long itemId, long fieldId, String value) {}
        for (Value row : sql.list(Value.class, query)) {
            values.computeIfAbsent(row.itemId(), item -> new ItemValues(new HashMap<>()))
                    .byField()
                    .computeIfAbsent(row.fieldId(), field -> new ArrayList<>())
                    .add(row.value());
        }
        return values;
    }

    private List<ItemSummary> summaries(
            CollectionDefinition collection,
            List<Long> ids,
            Map<Long, ItemValues> values,
            Map<Long, List<ItemPicture>> shown) {
        record Head(
                long id,
                String makers,
                String name,
                boolean published,
                boolean trashed,
                String imageUrl,
                String fileNames) {}
        return sql.list(Head.class, Sql.of("""
                        select i.id, %s as makers, i.name, i.published, i.trashed, i.image_url, i.file_names
                        from json_each(?) wanted cross join item i on i.id = wanted.value
                order by wanted.key""".formatted(MAKERS), Sql.json(ids))).stream()
                .map(row -> new ItemSummary(
                        row.id(),
                        collection,
                        row.makers().lines().toList(),
                        row.name(),
                        row.published(),
                        row.trashed(),
                        PictureRefs.ofLines(row.imageUrl(), row.fileNames()),
                        values.getOrDefault(row.id(), ItemValues.NONE).readableIn(collection),
                        shown.getOrDefault(row.id(), List.of())))
                .toList();
    }

    private Map<Long, List<ItemPicture>> pictures(List<Long> ids, int each) {
        record Shown(long itemId, long pictureId, String alt, String caption, String source) {}
        List<Shown> rows = sql.list(
                Shown.class,
                Sql.of("select * from item_picture where position < ? and item_id in", each)
                        .add(Sql.list(ids))
                        .add("order by item_id, position"));
        Map<Long, PictureSummary> found =
                pictures.find(rows.stream().map(Shown::pictureId).toList());
        return rows.stream()
                .filter(row -> found.containsKey(row.pictureId()))
                .collect(Collectors.groupingBy(
                        Shown::itemId,
                        Collectors.mapping(
                                row -> new ItemPicture(
                                        requireNonNull(found.get(row.pictureId())),
                                        row.alt(),
                                        row.caption(),
                                        row.source()),
                                Collectors.toList())));
    }
}
