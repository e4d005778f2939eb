package app.vitrine.catalogue.history;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.media.PictureSummary;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a change replaced in an item. It is stored as JSON, so the names must not change. A null member was not touched.
 *
 * @param maker in a snapshot from when an item had only one
 * @param values by field id, as a slug can pass from a deleted field to a new one
 * @param pictureCount how many pictures it had, for a change that only adds more at the end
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
    /** An SQL expression for the snapshot of whether an item is published and whether it is in the trash. */
    public static final String OF_STATE = """
            json_object('published', json(iif(published, 'true', 'false')),
                        'trashed', json(iif(trashed, 'true', 'false')))""";

    private static final Jsonb JSON = JsonbBuilder.create();

    /** One of the item's pictures. The history does not keep it in the media library. */
    public record Picture(long id, String alt, String caption, String source) {}

    /** What saving the draft replaces. */
    public static ItemSnapshot between(ItemDetail stored, ItemDraft draft) {
        return between(
                ItemState.of(stored),
                new ItemState(draft, stored.summary().trashed()),
                stored.summary().collection());
    }

    static ItemSnapshot between(ItemState before, ItemState after, CollectionDefinition collection) {
        Map<String, List<String>> values = collection.fields().stream()
                .filter(field -> !before.values(field).equals(after.values(field)))
                .collect(Collectors.toMap(field -> Long.toString(field.id()), before::values));
        return new ItemSnapshot(
                null,
                replaced(before, after, state -> state.draft().makers()),
                replaced(before, after, state -> state.draft().name()),
                values.isEmpty() ? null : values,
                replaced(before, after, state -> state.draft().refs().urlLines()),
                replaced(before, after, state -> state.draft().refs().fileLines()),
                null,
                replaced(
                        before,
                        after,
                        state -> state.draft().pictures().stream()
                                .map(shown ->
                                        new Picture(shown.picture().id(), shown.alt(), shown.caption(), shown.source()))
                                .toList()),
                replaced(before, after, state -> state.draft().description()),
                replaced(before, after, state -> state.draft().published()),
                replaced(before, after, ItemState::trashed));
    }

    /** The same for a change that may also add pictures after those that the item has. */
    public static ItemSnapshot beforeAdding(ItemDetail stored, ItemDraft draft) {
        ItemSnapshot rest = between(stored, draft);
        return new ItemSnapshot(
                null,
                rest.makers,
                rest.name,
                rest.values,
                rest.imageUrl,
                rest.fileNames,
                stored.summary().pictures().size(),
                null,
                rest.description,
                rest.published,
                null);
    }

    static ItemSnapshot parse(String json) {
        return JSON.fromJson(json, ItemSnapshot.class);
    }

    String json() {
        return JSON.toJson(this);
    }

    Stream<Long> pictureIds() {
        return Stream.ofNullable(pictures).flatMap(List::stream).map(Picture::id);
    }

    /** A state with this snapshot put back. Pictures that the {@code library} no longer has are left out. */
    ItemState over(ItemState state, CollectionDefinition collection, Map<Long, PictureSummary> library) {
        ItemDraft draft = state.draft();
        Map<String, List<String>> earlier = requireNonNullElse(values, Map.of());
        List<ItemPicture> shown = pictures == null
                ? draft.pictures().stream()
                        .limit(requireNonNullElse(pictureCount, Integer.MAX_VALUE))
                        .toList()
                : pictures.stream()
                        .flatMap(each -> Stream.ofNullable(library.get(each.id()))
                                .map(found -> new ItemPicture(found, each.alt(), each.caption(), each.source())))
                        .toList();
        return new ItemState(
                new ItemDraft(
                        maker == null ? requireNonNullElse(makers, draft.makers()) : List.of(maker),
                        requireNonNullElse(name, draft.name()),
                        collection.fields().stream()
                                .collect(Collectors.toMap(
                                        FieldDefinition::slug,
                                        field -> earlier.getOrDefault(Long.toString(field.id()), state.values(field)))),
                        PictureRefs.ofLines(
                                requireNonNullElse(imageUrl, draft.refs().urlLines()),
                                requireNonNullElse(fileNames, draft.refs().fileLines())),
                        requireNonNullElse(description, draft.description()),
                        shown,
                        requireNonNullElse(published, draft.published())),
                requireNonNullElse(trashed, state.trashed()));
    }

    private static <T> @Nullable T replaced(ItemState before, ItemState after, Function<ItemState, T> part) {
        T earlier = part.apply(before);
        return earlier.equals(part.apply(after)) ? null : earlier;
    }
}
