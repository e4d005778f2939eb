package app.vitrine.catalogue;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads items with SQL, in a fixed number of statements for any number of them. Ids of items that the collection's
 * reader cannot open, or that are of another collection, are passed over.
 */
@ServiceHelper
public class ItemRows {
    /** The names of the makers of the item {@code i}, one on each line. */
    public static final String MAKERS =
            "(select group_concat(m.name, char(10) order by position) from item_maker join maker m on"
                    + " m.id = maker_id where item_id = i.id)";

    /** The start of a query for the pictures of items that are not private, to be followed by a condition. */
    public static final String PUBLIC_PICTURES =
            "select 1 from item_picture cross join picture on picture.id = picture_id where not is_private and";

    @Inject
    private SqlRunner sql;

    @Inject
    private PictureService pictures;

    public List<Long> ids(CollectionDefinition collection) {
        return sql.numbers(Sql.of("select id from item i where collection_id = ?", collection.id())
                .add("and " + collection.reader().canOpen() + " order by id"));
    }

    /** By item id, for those whose last change is known. */
    public Map<Long, Instant> timesOfChange(List<Long> ids) {
        record Time(long id, Instant changedAt) {}
        return sql
                .list(
                        Time.class,
                        Sql.of("select id, changed_at from item where changed_at > 0 and id in")
                                .add(Sql.list(ids)))
                .stream()
                .collect(Collectors.toMap(Time::id, Time::changedAt));
    }

    /** With the values for cards and the cover, in the order of the ids. */
    public List<ItemSummary> cards(CollectionDefinition collection, List<Long> ids) {
        return summaries(
                collection,
                ids,
                values(
                        ids,
                        Stream.concat(collection.cardFields().stream(), collection.availabilityField().stream())
                                .toList()),
                pictures(ids, true));
    }

    /** With all values and pictures. */
    public List<ItemSummary> whole(CollectionDefinition collection, List<Long> ids) {
        return summaries(collection, ids, values(ids, collection.fields()), pictures(ids, false));
    }

    /** With their descriptions and versions too. */
    public List<ItemDetail> details(CollectionDefinition collection, List<Long> ids) {
        Sql query = Sql.of("select id, description, description_html, version from item where id in")
                .add(Sql.list(ids));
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
    private Map<Long, ItemValues> values(List<Long> ids, List<FieldDefinition> fields) {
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
        Sql query = Sql.of("select i.id, " + MAKERS
                        + " as makers, i.name, i.published, i.trashed, i.image_url, i.file_names")
                .add("from json_each(?) wanted cross join item i on i.id = wanted.value", Sql.json(ids))
                .add("where +i.collection_id = ? and " + collection.reader().canOpen(), collection.id())
                .add("order by wanted.key");
        return sql.list(Head.class, query).stream()
                .map(row -> new ItemSummary(
                        row.id(),
                        collection,
                        row.makers().lines().toList(),
                        row.name(),
                        row.published(),
                        row.trashed(),
                        PictureRefs.ofLines(row.imageUrl(), row.fileNames()),
                        values.getOrDefault(row.id(), ItemValues.NONE),
                        shown.getOrDefault(row.id(), List.of())))
                .toList();
    }

    /** With {@code toCover}, only up to the first that is not private. */
    private Map<Long, List<ItemPicture>> pictures(List<Long> ids, boolean toCover) {
        record Shown(long itemId, long pictureId, String alt, String caption, String source) {}
        List<Shown> rows = sql.list(
                Shown.class,
                Sql.of("select * from item_picture shown where item_id in")
                        .add(Sql.list(ids))
                        .add(
                                toCover
                                        ? "and not exists (" + PUBLIC_PICTURES
                                                + " item_id = shown.item_id and position < shown.position)"
                                        : "")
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
