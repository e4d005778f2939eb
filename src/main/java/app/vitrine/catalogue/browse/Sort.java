package app.vitrine.catalogue.browse;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.database.Sql;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The order of a list. In an address it is the key, after a minus sign if it is descending.
 *
 * @param field null for the orders that every collection has
 */
public record Sort(String key, boolean descending, @Nullable FieldDefinition field) {
    public static final Sort RELEVANCE = new Sort("relevance", false, null);
    public static final Sort MAKER = new Sort("maker", false, null);
    public static final Sort NAME = new Sort("name", false, null);
    public static final Sort NEWEST = new Sort("added", true, null);

    /** An unknown key gives the fallback. To the public, a private field's key is unknown. */
    static Sort parse(String parameter, CollectionDefinition collection, Sort fallback) {
        boolean descending = parameter.startsWith("-");
        String key = descending ? parameter.substring(1) : parameter;
        if (Set.of(MAKER.key, NAME.key, NEWEST.key).contains(key)) {
            return new Sort(key, descending, null);
        }
        return collection
                .field(key)
                .map(field -> new Sort(key, descending, field))
                .orElse(fallback);
    }

    /** That of the items' titles. */
    static Sort byTitle(CollectionDefinition collection) {
        return collection.leadsWithMaker() ? MAKER : NAME;
    }

    public String parameter() {
        return (descending ? "-" : "") + key;
    }

    Sort reversed() {
        return new Sort(key, !descending, field);
    }

    /** For the item {@code i}. Items without a value come last, and the id breaks ties so that paging is stable. */
    Sql orderBy(CollectionDefinition collection) {
        String direction = descending ? " desc" : "";
        if (field != null) {
            Sql value = Sql.of(
                    "select nullif(sort_value, '') from item_value where item_id = i.id and field_id = ?", field.id());
            return Sql.of("order by (")
                    .add(
                            collection.concealsWhenSold(field)
                                    ? value.add("and").add(collection.isUnsold("item_id"))
                                    : value)
                    .add(")" + direction + " nulls last, i.id");
        }
        List<String> columns = switch (key) {
            case "relevance" -> List.of("hit.score", "i.maker_sort_key", "i.sort_key", "i.id");
            case "maker" -> List.of("i.maker_sort_key", "i.sort_key", "i.id");
            case "name" -> List.of("i.sort_key", "i.id");
            default -> List.of("i.id");
        };
        return Sql.of(columns.stream().collect(Collectors.joining(direction + ", ", "order by ", direction)));
    }
}
