package app.vitrine.catalogue.browse;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.platform.web.http.Address;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A filter that a list offers, with the values that the URL has chosen for it.
 *
 * @param field null for the maker
 */
public record Filter(
        String parameter, String label, @Nullable FieldDefinition field, Test test, List<String> chosen) {
    // A slug has no underscore, so no field's name can clash with another's bounds.
    static final String FROM = "_from";
    static final String TO = "_to";

    /** How an item's value must relate to the chosen ones. */
    public enum Test {
        ANY_OF,
        FROM,
        TO
    }

    /** All that a collection offers. */
    static List<Filter> offeredBy(CollectionDefinition collection, Address address) {
        List<Filter> filters = new ArrayList<>();
        filters.add(new Filter("maker", collection.labels().maker(), null, Test.ANY_OF, address.parameters("maker")));
        for (FieldDefinition field :
                collection.fields().stream().filter(FieldDefinition::narrows).toList()) {
            filters.add(at(address, field, collection.parameterOf(field), Test.ANY_OF));
            if (field.type().isRanged()) {
                filters.add(at(address, field, field.slug() + FROM, Test.FROM));
                filters.add(at(address, field, field.slug() + TO, Test.TO));
            }
        }
        return filters;
    }

    private static Filter at(Address address, FieldDefinition field, String parameter, Test test) {
        List<String> chosen = address.parameters(parameter);
        return new Filter(
                parameter,
                field.label(),
                field,
                test,
                test == Test.ANY_OF ? chosen : chosen.stream().limit(1).toList());
    }

    /** Whether it is shown as values with counts. */
    boolean isCounted() {
        return field == null || field.type().isCounted();
    }

    boolean isInPanel() {
        return field == null || (field.filter() && isCounted());
    }

    /** What the database compares a value by. Empty for text that is no number or date where one is needed. */
    Optional<Object> key(String value) {
        if (field == null) {
            return Optional.of(TextKeys.identity(value));
        }
        return isCounted()
                ? Optional.of(field.sortValue(value))
                : field.valueType().bound(field, value, test == Test.TO);
    }

    /** Why a chosen value cannot be used, if it cannot. */
    Optional<Message> fault(String value) {
        return field == null || key(value).isPresent()
                ? Optional.empty()
                : Optional.of(
                        field.type() == FieldType.PERIOD
                                ? Message.of("value.expected.PERIOD")
                                : field.valueType().expectation(field));
    }

    String display(String value) {
        return field == null ? value : field.parse(value).map(field::display).orElse(value);
    }

    Map<String, Optional<Object>> keysByValue() {
        return chosen.stream().collect(Collectors.toMap(value -> value, this::key));
    }

    List<Object> chosenKeys() {
        return chosen.stream().flatMap(value -> key(value).stream()).toList();
    }

    /** The query for the ids of the items that pass, if anything usable was chosen. */
    Optional<Sql> ids(CollectionDefinition collection) {
        List<Object> keys = chosenKeys();
        if (keys.isEmpty()) {
            return Optional.empty();
        }
        if (field == null) {
            return Optional.of(Sql.of("select item_id as id from item_maker")
                    .add(
                            "where maker_id in (select id from maker where collection_id = ? and name_key in",
                            collection.id())
                    .add(Sql.list(keys))
                    .add(")"));
        }
        String comparison = switch (test) {
            case ANY_OF -> "sort_value in";
            case FROM -> field.type().isOrdered() ? "sort_value >=" : "sort_end >=";
            case TO -> "sort_value <=";
        };
        Sql ids = Sql.of("select item_id as id from item_value where field_id = ? and " + comparison, field.id())
                .add(Sql.list(keys));
        return Optional.of(
                collection.concealsWhenSold(field) ? ids.add("and").add(collection.isUnsold("item_id")) : ids);
    }
}
