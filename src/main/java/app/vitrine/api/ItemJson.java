package app.vitrine.api;

import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.value.Availability;
import jakarta.json.bind.annotation.JsonbProperty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An item. A list leaves out its description and version.
 *
 * @param availability only in a collection that sells
 * @param values by field slug: a number, a boolean, a text, a list for several choices or terms, or a place
 */
public record ItemJson(
        long id,
        @Nullable Long version,
        String url,
        String maker,
        List<String> makers,
        String name,
        boolean published,
        boolean trashed,
        @Nullable String availability,
        Map<String, Object> values,
        @Nullable String description,
        String imageUrl,
        List<String> imageUrls,
        List<ItemPictureJson> pictures) {
    /** One of an item's pictures. A PDF or a recording also has the address of its {@code file}. */
    public record ItemPictureJson(
            long id,
            String url,
            String alt,
            String caption,
            @Nullable String file,

            @JsonbProperty("private") @Schema(name = "private")
            boolean isPrivate) {}

    static ItemJson of(ItemDetail item, ApiRequest request) {
        return of(item.summary(), item.version(), item.description(), request);
    }

    static ItemJson of(ItemSummary item, @Nullable Long version, @Nullable String description, ApiRequest request) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (FieldDefinition field : item.collection().fields()) {
            List<String> stored = item.values().get(field);
            if (!stored.isEmpty()) {
                values.put(field.slug(), field.valueType().toJson(stored));
            }
        }
        List<ItemPictureJson> pictures = item.pictures().stream()
                .map(shown -> new ItemPictureJson(
                        shown.picture().id(),
                        request.url(shown.picture().largestPath()),
                        shown.alt(),
                        shown.caption(),
                        shown.picture().pdf() || shown.picture().audio()
                                ? request.url(shown.picture().openPath())
                                : null,
                        shown.isPrivate()))
                .toList();
        return new ItemJson(
                item.id(),
                version,
                request.url(item.path()),
                item.maker(),
                item.makers(),
                item.name(),
                item.published(),
                item.trashed(),
                Optional.ofNullable(item.availability())
                        .map(Availability::value)
                        .orElse(null),
                values,
                description,
                item.refs().urls().stream().findFirst().orElse(""),
                item.refs().urls(),
                pictures);
    }
}
