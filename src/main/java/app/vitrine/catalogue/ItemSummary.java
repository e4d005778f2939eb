package app.vitrine.catalogue;

import app.vitrine.platform.web.Address;
import java.util.List;
import java.util.Map;

/**
 * An item as a card or a table row shows it.
 *
 * @param values by field id; in lists, only those of the fields that are shown on cards
 */
public record ItemSummary(
        long id,
        CollectionDefinition collection,
        String maker,
        String name,
        String imageUrl,
        Map<Long, String> values) {
    private static final int TINTS = 6;

    /** A field's label and this item's value for it. */
    public record Fact(String label, String value) {}

    static String title(String maker, String name) {
        return (maker + " " + name).strip();
    }

    public String title() {
        return title(maker, name);
    }

    public String path() {
        return collection.path() + "/" + id;
    }

    public String adminPath() {
        return collection.adminPath() + "/" + id;
    }

    /** The list of all items by the same maker. */
    public String makerPath() {
        return collection.path() + "?maker=" + Address.encode(maker);
    }

    /** The fields that have a value, in the collection's order. */
    public List<Fact> facts() {
        return collection.fields().stream()
                .filter(field -> values.containsKey(field.id()))
                .map(field -> new Fact(field.label(), values.getOrDefault(field.id(), "")))
                .toList();
    }

    /** Which colour stands in for a missing picture: always the same for one maker. */
    public int tint() {
        return Math.floorMod(maker.hashCode(), TINTS);
    }
}
