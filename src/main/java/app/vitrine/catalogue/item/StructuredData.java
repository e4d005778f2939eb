package app.vitrine.catalogue.item;

import static app.vitrine.platform.text.JsonFactory.JSON;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.value.Availability;
import app.vitrine.catalogue.type.value.Place;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An item in schema.org's terms. Search engines reject a Product without an offer, and an offer without a price and a
 * currency, so only an item with both is a Product. One whose title does not lead with a brand is a CreativeWork.
 */
final class StructuredData {
    /** Any other currency has to be given by its code, such as CAD. */
    private static final Map<String, String> CURRENCIES =
            Map.of("€", "EUR", "£", "GBP", "$", "USD", "US$", "USD", "¥", "JPY", "₹", "INR", "zł", "PLN", "R$", "BRL");

    private static final Set<String> CURRENCY_CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());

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

    /** JSON-LD that is safe inside a script element. */
    static String of(ItemDetail detail, UnaryOperator<String> urls) {
        return new StructuredData(detail, urls).build().toString().replace("<", "\\u003c");
    }

    private JsonObject build() {
        boolean branded = !item.lead().isEmpty();
        Optional<JsonObjectBuilder> offer = offer();
        if (offer.isEmpty()) {
            json.add("@type", branded ? "Thing" : "CreativeWork");
        } else if (branded) {
            json.add("@type", "Product");
        } else {
            json.add("@type", JSON.createArrayBuilder(List.of("Product", "CreativeWork")));
        }
        offer.ifPresent(valid -> json.add("offers", valid));
        json.add("name", branded ? item.title() : item.name())
                .add("url", urls.apply(item.path()))
                .add("description", detail.synopsis());
        addAll(
                "image",
                Stream.concat(
                                item.pictures().stream()
                                        .map(shown -> urls.apply(shown.picture().largestPath())),
                                item.linkedPictures().stream())
                        .map(JSON::createValue));
        if (!branded) {
            describeWork();
        } else if (offer.isPresent()) {
            describeProduct();
        }
        return json.build();
    }

    private Optional<JsonObjectBuilder> offer() {
        Availability availability = item.availability();
        FieldDefinition field = item.collection().priceField().orElse(null);
        if (availability == null || field == null) {
            return Optional.empty();
        }
        String currency = CURRENCIES.getOrDefault(field.unit(), field.unit().toUpperCase(Locale.ROOT));
        // schema.org has "Reserved" too, but search engines do not take it.
        String state = switch (availability) {
            case AVAILABLE -> "InStock";
            case RESERVED, UNAVAILABLE -> "OutOfStock";
            case SOLD -> "SoldOut";
        };
        return item.values().get(field).stream()
                .filter(price -> CURRENCY_CODES.contains(currency) && !price.startsWith("-"))
                .findFirst()
                .map(price -> JSON.createObjectBuilder()
                        .add("@type", "Offer")
                        .add("availability", "https://schema.org/" + state)
                        .add("price", price)
                        .add("priceCurrency", currency));
    }

    private void describeProduct() {
        addKeywords();
        addAll(
                "brand",
                item.makers().stream().map(maker -> named("Brand", maker).build()));
        addAll(
                "additionalProperty",
                item.facts().stream()
                        .map(fact -> named("PropertyValue", fact.field().label())
                                .add("value", fact.value())
                                .build()));
    }

    private void addKeywords() {
        addAll(
                "keywords",
                item.collection().termFields().stream()
                        .flatMap(field -> item.values().get(field).stream())
                        .map(JSON::createValue));
    }

    private void describeWork() {
        addKeywords();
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
