package app.vitrine.catalogue.item;

import static app.vitrine.platform.text.JsonFactory.JSON;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.type.value.Availability;
import app.vitrine.catalogue.type.value.Place;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An item in schema.org's terms: a Product if its title leads with a brand, and else a CreativeWork, or both if it is
 * on offer.
 */
final class StructuredData {
    /** Any other currency has to be given by its code, such as CAD. */
    private static final Map<String, String> CURRENCIES =
            Map.of("€", "EUR", "£", "GBP", "$", "USD", "US$", "USD", "¥", "JPY", "₹", "INR", "zł", "PLN", "R$", "BRL");

    private final ItemDetail detail;
    private final ItemSummary item;
    private final UnaryOperator<String> urls;
    private final JsonObjectBuilder json;

    private StructuredData(ItemDetail detail, UnaryOperator<String> urls) {
        this.detail = detail;
        this.urls = urls;
        item = detail.summary();
        json = JSON.createObjectBuilder().add("@context", "https://schema.org");
    }

    /** JSON-LD that is safe inside a script element. The item must have been read without its private fields. */
    static String of(ItemDetail detail, UnaryOperator<String> urls) {
        return new StructuredData(detail, urls).build().toString().replace("<", "\\u003c");
    }

    private JsonObject build() {
        boolean product = !item.lead().isEmpty();
        Availability availability = item.availability();
        if (product || availability == null) {
            json.add("@type", product ? "Product" : "CreativeWork");
        } else {
            json.add("@type", JSON.createArrayBuilder(List.of("Product", "CreativeWork")));
        }
        if (availability != null) {
            json.add("offers", offer(availability));
        }
        json.add("name", product ? item.title() : item.name())
                .add("url", urls.apply(item.path()))
                .add("description", detail.synopsis());
        addAll(
                "image",
                Stream.concat(
                                item.pictures().stream()
                                        .map(shown -> urls.apply(shown.picture().largestPath())),
                                item.linkedPictures().stream())
                        .map(JSON::createValue));
        addAll(
                "keywords",
                item.collection().termFields().stream()
                        .flatMap(field -> item.values().get(field).stream())
                        .map(JSON::createValue));
        if (product) {
            addAll(
                    "brand",
                    item.makers().stream().map(maker -> named("Brand", maker).build()));
            addAll(
                    "additionalProperty",
                    item.facts().stream()
                            .map(fact -> named("PropertyValue", fact.field().label())
                                    .add("value", fact.value())
                                    .build()));
        } else {
            describeWork();
        }
        return json.build();
    }

    private JsonObjectBuilder offer(Availability availability) {
        String state = switch (availability) {
            case AVAILABLE -> "InStock";
            case RESERVED -> "Reserved";
            case SOLD -> "SoldOut";
        };
        JsonObjectBuilder offer =
                JSON.createObjectBuilder().add("@type", "Offer").add("availability", "https://schema.org/" + state);
        item.collection()
                .priceField()
                .ifPresent(field -> item.values().get(field).forEach(price -> {
                    offer.add("price", price);
                    Optional.of(CURRENCIES.getOrDefault(
                                    field.unit(), field.unit().toUpperCase(Locale.ROOT)))
                            .filter(code -> code.matches("[A-Z]{3}"))
                            .ifPresent(code -> offer.add("priceCurrency", code));
                }));
        return offer;
    }

    private void describeWork() {
        CollectionDefinition collection = item.collection();
        addAll(
                "creator",
                item.makers().stream().map(maker -> named("Person", maker).build()));
        json.add(
                "isPartOf", named("Collection", collection.labels().items()).add("url", urls.apply(collection.path())));
        item.cardFacts().stream()
                .filter(fact -> fact.field().valueType().years().isPresent())
                .findFirst()
                .ifPresent(date ->
                        json.add("temporal", item.values().get(date.field()).get(0)));
        collection.placeField().stream()
                .flatMap(field -> item.values().get(field).stream())
                .flatMap(value -> Place.parse(value).stream())
                .forEach(place -> json.add(
                        "contentLocation",
                        JSON.createObjectBuilder()
                                .add("@type", "Place")
                                .add("latitude", place.latitude())
                                .add("longitude", place.longitude())));
    }

    private void addAll(String property, Stream<? extends JsonValue> values) {
        JsonArray all = JSON.createArrayBuilder(values.toList()).build();
        if (!all.isEmpty()) {
            json.add(property, all);
        }
    }

    private static JsonObjectBuilder named(String type, String name) {
        return JSON.createObjectBuilder().add("@type", type).add("name", name);
    }
}
