package app.vitrine.catalogue.browse;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.web.http.Address;
import java.util.List;
import java.util.stream.Stream;

/**
 * The heading of a table's column, which sorts by it.
 *
 * @param sorted the value of {@code aria-sort}
 * @param minor whether a narrow screen can do without it
 */
public record SortColumn(String label, String sorted, String link, boolean minor) {
    /** The columns of the titles, and then those of the fields. */
    public static List<SortColumn> of(ItemQuery query, List<FieldDefinition> fields, Address address) {
        CollectionDefinition collection = query.collection();
        SortColumn maker = of(collection.labels().maker(), Sort.MAKER.key(), false, query.sort(), address);
        SortColumn name = of(collection.labels().name(), Sort.NAME.key(), false, query.sort(), address);
        return Stream.concat(
                        collection.leadsWithMaker()
                                ? Stream.of(maker, name)
                                : Stream.of(name, maker).limit(collection.hasMakers() ? 2 : 1),
                        fields.stream().map(field -> of(field.label(), field.slug(), true, query.sort(), address)))
                .toList();
    }

    private static SortColumn of(String label, String key, boolean minor, Sort sort, Address address) {
        boolean ascending = sort.parameter().equals(key);
        return new SortColumn(
                label,
                ascending ? "ascending" : sort.key().equals(key) ? "descending" : "none",
                address.with("sort", List.of(ascending ? "-" + key : key)).link(),
                minor);
    }
}
