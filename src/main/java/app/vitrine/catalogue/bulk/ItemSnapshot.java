package app.vitrine.catalogue.bulk;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.type.FieldDefinition;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an import or a bulk edit replaced in an item. It is stored as JSON, so the names must not change. A null member
 * was not touched.
 *
 * @param maker in a snapshot from when an item had only one
 * @param values by field id, as a slug can pass from a deleted field to a new one
 * @param pictureCount how many pictures it had; an import only adds more at the end
 */
public record ItemSnapshot(
        @Nullable String maker,
        @Nullable List<String> makers,
        @Nullable String name,
        @Nullable Map<String, List<String>> values,
        @Nullable String imageUrl,
        @Nullable String fileNames,
        @Nullable Integer pictureCount,
        @Nullable String description,
        @Nullable Boolean published,
        @Nullable Boolean trashed) {
    /** An SQL expression for the snapshot of whether an item is published and whether it is in the trash. */
    public static final String OF_STATE = """
        json_object('published', json(iif(published, 'true', 'false')),
            'trashed', json(iif(trashed, 'true', 'false')))""";

    private static final Jsonb JSON = JsonbBuilder.create();

    /** All that an import can change. */
    public static String jsonOf(ItemDetail detail) {
        ItemSummary item = detail.summary();
        Map<String, List<String>> values = item.collection().fields().stream()
                .collect(Collectors.toMap(field -> Long.toString(field.id()), item.values()::get));
        return JSON.toJson(new ItemSnapshot(
                null,
                item.makers(),
                item.name(),
                values,
                item.refs().urlLines(),
                item.refs().fileLines(),
                item.pictures().size(),
                detail.description(),
                item.published(),
                null));
    }

    static ItemSnapshot parse(String json) {
        return JSON.fromJson(json, ItemSnapshot.class);
    }

    /** The item with this snapshot put back. Values of fields that have been deleted are dropped. */
    ItemDraft over(ItemDetail detail) {
        ItemSummary item = detail.summary();
        Map<String, List<String>> earlier = requireNonNullElse(values, Map.of());
        Map<String, List<String>> bySlug = item.collection().fields().stream()
                .collect(Collectors.toMap(
                        FieldDefinition::slug,
                        field -> earlier.getOrDefault(
                                Long.toString(field.id()), item.values().get(field))));
        return new ItemDraft(
                maker == null ? requireNonNullElse(makers, item.makers()) : List.of(maker),
                requireNonNullElse(name, item.name()),
                bySlug,
                PictureRefs.ofLines(
                        requireNonNullElse(imageUrl, item.refs().urlLines()),
                        requireNonNullElse(fileNames, item.refs().fileLines())),
                requireNonNullElse(description, detail.description()),
                item.pictures(),
                requireNonNullElse(published, item.published()));
    }
}
