package app.vitrine.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.type.value.Availability;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import jakarta.json.bind.annotation.JsonbProperty;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A new item, or changes to one. What is left out stays as it is; a value of {@code null} clears its field. */
public record ItemInput(
        @Nullable Long version,
        @Nullable String maker,
        @Nullable List<String> makers,
        @Nullable String name,
        @Nullable Boolean published,
        @Nullable String availability,
        @Nullable Map<String, Object> values,
        @Nullable String description,
        @Nullable String imageUrl,
        @Nullable List<String> imageUrls,
        @Nullable List<PictureInput> pictures) {
    /** An uploaded picture to show. */
    public record PictureInput(
            @Nullable Long id,
            @Nullable String alt,
            @Nullable String caption,

            @JsonbProperty("private") @Schema(name = "private") @Nullable
            Boolean isPrivate) {
        /** A caption or a mark that is left out stays, as older clients send neither. */
        ItemPicture over(List<ItemPicture> stored, PictureSummary picture) {
            ItemPicture before = stored.stream()
                    .filter(each -> each.picture().id() == picture.id())
                    .findFirst()
                    .orElse(ItemPicture.of(picture, ""));
            return new ItemPicture(
                    picture.withPrivate(requireNonNullElse(isPrivate, picture.isPrivate())),
                    requireNonNullElse(alt, ""),
                    requireNonNullElse(caption, before.caption()),
                    before.source());
        }
    }

    ItemDraft over(ItemDraft base, CollectionDefinition collection, PictureService library) {
        Problems problems = new Problems();
        Map<String, List<String>> merged = new HashMap<>(base.values());
        if (values != null) {
            values.forEach((slug, value) -> {
                problems.addIf(collection.field(slug).isEmpty(), "values." + slug, Message.of("api.unknownField"));
                merged.put(slug, texts(value, "values." + slug, problems));
            });
        }
        if (availability != null) {
            String wanted = Constants.parse(Availability.class, availability, "availability")
                    .value();
            problems.addIf(!collection.sells(), "availability", Message.of("api.notSelling"));
            // It is among the values too. A client that sends an item back may have changed either.
            collection
                    .availabilityField()
                    .filter(field -> !List.of(wanted).equals(base.values().get(field.slug())))
                    .ifPresent(field -> merged.put(field.slug(), List.of(wanted)));
        }
        List<ItemPicture> shown =
                pictures == null ? base.pictures() : find(pictures, base.pictures(), library, problems);
        problems.throwIfAny();
        return new ItemDraft(
                makerNames(base),
                requireNonNullElse(name, base.name()),
                merged,
                base.refs().withUrls(urls(base.refs().urls())),
                requireNonNullElse(description, base.description()),
                shown,
                requireNonNullElse(published, base.published()));
    }

    /** {@code maker} is the names of {@code makers} joined. If it alone was changed, it is the one maker. */
    private List<String> makerNames(ItemDraft base) {
        List<String> names = makers == null
                ? base.makers()
                : makers.stream().filter(Objects::nonNull).toList();
        return maker == null || !names.equals(base.makers()) || maker.equals(base.maker()) ? names : List.of(maker);
    }

    /** {@code imageUrl} is the first of {@code imageUrls}. A client that sends an item back may have changed either. */
    private List<String> urls(List<String> stored) {
        List<String> urls = imageUrls == null
                ? stored
                : imageUrls.stream().filter(Objects::nonNull).toList();
        if (imageUrl == null
                || !urls.equals(stored)
                || imageUrl.equals(stored.stream().findFirst().orElse(""))) {
            return urls;
        }
        return imageUrl.isBlank()
                ? List.of()
                : Stream.concat(Stream.of(imageUrl), urls.stream().skip(1)).toList();
    }

    private static List<String> texts(@Nullable Object value, String member, Problems problems) {
        if (value instanceof Map<?, ?> place && place.keySet().equals(Set.of("latitude", "longitude"))) {
            return List.of(Stream.of("latitude", "longitude")
                    .map(part -> text(Objects.<Object>requireNonNullElse(place.get(part), "")))
                    .collect(Collectors.joining(", ")));
        }
        List<?> each = value instanceof List<?> several ? several : Collections.singletonList(value);
        problems.addIf(
                each.stream().anyMatch(one -> one instanceof Map<?, ?> || one instanceof List<?>),
                member,
                Message.of("api.nested"));
        return each.stream().filter(Objects::nonNull).map(ItemInput::text).toList();
    }

    /** Normalises a JSON number. One with a huge exponent is left alone, as its plain form would fill the memory. */
    private static String text(Object value) {
        return value instanceof BigDecimal number && Math.abs(number.scale()) < 100 && number.precision() < 100
                ? number.stripTrailingZeros().toPlainString()
                : value.toString();
    }

    private static List<ItemPicture> find(
            List<PictureInput> wanted, List<ItemPicture> stored, PictureService library, Problems problems) {
        List<PictureInput> named = wanted.stream()
                .filter(picture -> picture != null && picture.id() != null)
                .toList();
        Map<Long, PictureSummary> known = library.find(
                named.stream().map(picture -> requireNonNull(picture.id())).toList());
        problems.addIf(known.size() < wanted.size(), "pictures", Message.of("api.unknownPicture"));
        return named.stream()
                .filter(picture -> known.containsKey(picture.id()))
                .map(picture -> picture.over(stored, requireNonNull(known.get(picture.id()))))
                .toList();
    }
}
