package app.vitrine.catalogue.store;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.ItemValues;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.text.Markdown;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a change replaced in an item. It is stored as JSON, so the names must not change. A null member was not touched.
 *
 * @param maker in a snapshot from when an item had only one
 * @param values by field id, as a slug can pass from a deleted field to a new one
 * @param pictureCount in an older snapshot, how many pictures it had before more were added
 */
public record ItemSnapshot(
        @Nullable String maker,
        @Nullable List<String> makers,
        @Nullable String name,
        @Nullable Map<String, List<String>> values,
        @Nullable String imageUrl,
        @Nullable String fileNames,
        @Nullable Integer pictureCount,
        @Nullable List<Picture> pictures,
        @Nullable String description,
        @Nullable Boolean published,
        @Nullable Boolean trashed) {

    private static final Jsonb JSON = JsonbBuilder.create();

    /** One of the item's pictures. The history does not keep it in the media library. */
    public record Picture(
            long id,
            String alt,
            String caption,
            String source,
            @Nullable Boolean forStaff) {
        static Picture of(ItemPicture shown) {
            return new Picture(shown.picture().id(), shown.alt(), shown.caption(), shown.source(), shown.isPrivate());
        }

        ItemPicture showing(PictureSummary picture) {
            return new ItemPicture(picture, alt, caption, source)
                    .withPrivate(requireNonNullElse(forStaff, picture.isPrivate()));
        }
    }

    static ItemSnapshot between(Item before, Item after, List<FieldDefinition> changedFields) {
        return new ItemSnapshot(
                null,
                replaced(before, after, Item::makers),
                replaced(before, after, Item::name),
                changedFields.isEmpty()
                        ? null
                        : changedFields.stream()
                                .collect(Collectors.toMap(field -> Long.toString(field.id()), before.values()::get)),
                replaced(before, after, item -> item.refs().urlLines()),
                replaced(before, after, item -> item.refs().fileLines()),
                null,
                replaced(
                        before,
                        after,
                        item -> item.pictures().stream().map(Picture::of).toList()),
                replaced(before, after, item -> item.description().source()),
                replaced(before, after, Item::published),
                replaced(before, after, Item::trashed));
    }

    /** The entry of an item's creation is empty, and replaced nothing. */
    public static ItemSnapshot parse(String json) {
        return JSON.fromJson(json.isEmpty() ? "{}" : json, ItemSnapshot.class);
    }

    String json() {
        return JSON.toJson(this);
    }

    /** Whether more changed than being published and being in the trash. */
    boolean touchesContent() {
        return Stream.of(makers, name, values, imageUrl, fileNames, pictures, description)
                .anyMatch(Objects::nonNull);
    }

    boolean isEmpty() {
        return !touchesContent() && published == null && trashed == null;
    }

    public Stream<Long> pictureIds() {
        return Stream.ofNullable(pictures).flatMap(List::stream).map(Picture::id);
    }

    /** An item with this snapshot put back. Pictures that the {@code library} no longer has are left out. */
    public Item over(Item item, Map<Long, PictureSummary> library) {
        Map<Long, List<String>> earlier = new HashMap<>(item.values().byField());
        if (values != null) {
            values.forEach((field, stored) -> earlier.put(Long.valueOf(field), stored));
        }
        return new Item(
                maker == null ? requireNonNullElse(makers, item.makers()) : ValueLists.tidy(List.of(maker)),
                requireNonNullElse(name, item.name()),
                new ItemValues(earlier),
                PictureRefs.ofLines(
                        requireNonNullElse(imageUrl, item.refs().urlLines()),
                        requireNonNullElse(fileNames, item.refs().fileLines())),
                Optional.ofNullable(description).flatMap(Markdown::render).orElse(item.description()),
                pictures == null
                        ? item.pictures().stream()
                                .limit(requireNonNullElse(pictureCount, Integer.MAX_VALUE))
                                .toList()
                        : pictures.stream()
                                .flatMap(each -> Stream.ofNullable(library.get(each.id()))
                                        .map(each::showing))
                                .toList(),
                requireNonNullElse(published, item.published()),
                requireNonNullElse(trashed, item.trashed()));
    }

    private static <T> @Nullable T replaced(Item before, Item after, Function<Item, T> part) {
        T earlier = part.apply(before);
        return earlier.equals(part.apply(after)) ? null : earlier;
    }
}
