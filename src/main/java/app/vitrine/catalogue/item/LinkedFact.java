package app.vitrine.catalogue.item;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.catalogue.type.LinkType;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.http.Address;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.nibor.autolink.LinkExtractor;
import org.nibor.autolink.LinkSpan;

/** A line of an item's page, with its values in parts, of which some are links. */
public record LinkedFact(String label, List<Part> parts) {
    private static final LinkExtractor ADDRESSES = LinkExtractor.builder()
            .linkTypes(EnumSet.of(org.nibor.autolink.LinkType.URL, org.nibor.autolink.LinkType.WWW))
            .build();
    private static final int MAX_SHOWN_ADDRESS = 50;

    /** Some text, and where it leads: a path of this site, another site's address, or nowhere. */
    public record Part(String text, String link) {
        public boolean local() {
            return link.startsWith("/");
        }
    }

    /**
     * The makers, unless they stand below the title, and the fields, except the offer and what only repeats the name.
     */
    static List<LinkedFact> of(ItemSummary item) {
        CollectionLabels labels = item.collection().labels();
        Stream<LinkedFact> makers = item.lead().isEmpty()
                ? Stream.of()
                : Stream.of(new LinkedFact(item.makers().size() > 1 ? labels.makers() : labels.maker(), makers(item)));
        return Stream.concat(
                        makers,
                        item.facts().stream()
                                .filter(fact -> !fact.value().equals(item.name())
                                        && !isInOffer(fact.field(), item.collection()))
                                .map(fact -> new LinkedFact(fact.field().label(), parts(item, fact))))
                .toList();
    }

    private static boolean isInOffer(FieldDefinition field, CollectionDefinition collection) {
        return collection.sells()
                && (field.type() == FieldType.AVAILABILITY
                        || collection.priceField().equals(Optional.of(field)));
    }

    static List<Part> makers(ItemSummary item) {
        return joined(item.makers().stream().map(maker -> new Part(maker, item.makerPath(maker))), "; ");
    }

    private static List<Part> parts(ItemSummary item, ItemSummary.Fact fact) {
        FieldDefinition field = fact.field();
        CollectionDefinition collection = item.collection();
        List<String> values = item.values().get(field);
        if (collection.placeField().equals(Optional.of(field))) {
            return List.of(new Part(
                    fact.value(),
                    collection.path() + "?" + collection.viewParameter() + "=map#"
                            + values.get(0).replace(" ", "")));
        }
        if (field.narrows()
                && (field.type().isCounted() || field.type() == FieldType.YEAR)
                && !LinkType.isWebAddress(fact.value())) {
            return joined(
                    values.stream()
                            .map(value -> new Part(
                                    field.display(value),
                                    collection.path() + "?" + Address.encode(field.slug()) + "="
                                            + Address.encode(value))),
                    item.values().separator(field));
        }
        if (field.filter() && field.valueType().sortEnd(values.get(0)) != null) {
            String period = Address.encode(values.get(0));
            String slug = Address.encode(field.slug());
            return List.of(new Part(
                    fact.value(), collection.path() + "?" + slug + "_from=" + period + "&" + slug + "_to=" + period));
        }
        return field.valueType().isLink() ? List.of(address(fact.value())) : withAddresses(fact.value());
    }

    private static List<Part> withAddresses(String text) {
        return StreamSupport.stream(ADDRESSES.extractSpans(text).spliterator(), false)
                .map(span -> {
                    String part = text.substring(span.getBeginIndex(), span.getEndIndex());
                    return span instanceof LinkSpan && part.matches("(?i)(https?://|www\\.).+")
                            ? address(part)
                            : new Part(part, "");
                })
                .toList();
    }

    private static Part address(String address) {
        return new Part(
                Text.shorten(address, MAX_SHOWN_ADDRESS),
                LinkType.isWebAddress(address) ? address : "https://" + address);
    }

    private static List<Part> joined(Stream<Part> parts, String separator) {
        return parts.flatMap(part -> Stream.of(new Part(separator, ""), part))
                .skip(1)
                .toList();
    }
}
