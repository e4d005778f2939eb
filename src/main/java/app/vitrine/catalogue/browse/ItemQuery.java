package app.vitrine.catalogue.browse;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.platform.web.http.Address;
import app.vitrine.search.SearchQuery;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Which items a list shows, and in what order. All of it comes from the address.
 *
 * @param ids if there are any, only these items
 */
public record ItemQuery(
        CollectionDefinition collection,
        Scope scope,
        SearchQuery search,
        List<Filter> filters,
        Sort sort,
        List<Long> ids) {

    private static final int MAX_PAGE_PARAMETERS = 50;
    private static final int MAX_PAGE_ADDRESS_LENGTH = 3000;

    /**
     * A list page repeats its query in a link for each filter value, so its size grows with the square of the query's.
     */
    public static void requireShort(Address requested) {
        Address address = requested.without("page");
        if (address.parametersExcept(List.of()).size() > MAX_PAGE_PARAMETERS
                || address.link().length() > MAX_PAGE_ADDRESS_LENGTH) {
            throw new InvalidException(Message.of("filter.tooMany", MAX_PAGE_PARAMETERS, MAX_PAGE_ADDRESS_LENGTH));
        }
    }

    /** Only staff get a scope other than the public one. */
    public static ItemQuery of(CollectionDefinition readable, Scope wanted, Address address) {
        Scope scope = readable.reader().isStaff() ? wanted : Scope.PUBLIC;
        boolean open = scope == Scope.PUBLIC;
        CollectionDefinition collection = open ? readable.onSite(address) : readable;
        SearchQuery search = SearchQuery.of(address);
        Sort sort = Sort.parse(
                address.parameter("sort"),
                collection,
                open && search.given() ? Sort.RELEVANCE : Sort.byTitle(collection));
        List<Long> ids = open
                ? List.of()
                : address.parameters("id").stream().map(Address::parseId).toList();
        return new ItemQuery(collection, scope, search, Filter.offeredBy(collection, address), sort, ids);
    }

    /** All of a scope. */
    public static ItemQuery of(CollectionDefinition collection, Scope scope) {
        return of(collection, scope, new Address("", Map.of(), Map.of()));
    }

    ItemQuery searching(SearchQuery other) {
        return new ItemQuery(collection, scope, other, filters, sort, ids);
    }

    /** What of an address makes this list, and so must come along to its items for them to know their neighbours. */
    public Address reduce(Address address) {
        Map<String, List<String>> kept = new LinkedHashMap<>(address.query());
        kept.keySet()
                .retainAll(Stream.concat(
                                Stream.of("q", "sort", collection.viewParameter(), CollectionDefinition.PREVIEW),
                                filters.stream().map(Filter::parameter))
                        .toList());
        kept.computeIfPresent("q", (name, typed) -> List.of(search.text()));
        return new Address(address.path(), address.variables(), kept);
    }

    /** Just these items. An empty list gives none, not all. */
    public ItemQuery only(List<Long> itemIds) {
        return new ItemQuery(collection, scope, search, filters, sort, itemIds.isEmpty() ? List.of(0L) : itemIds);
    }

    /** Rejects a bound that is no number or date. A page ignores it with a notice, which an API client would miss. */
    public void requireUsableFilters() {
        Problems problems = new Problems();
        filters.forEach(filter -> filter.chosen()
                .forEach(value -> filter.fault(value).ifPresent(fault -> problems.add(filter.parameter(), fault))));
        problems.throwIfAny();
    }

    public boolean narrowed() {
        return search.given()
                || filters.stream().anyMatch(filter -> !filter.chosen().isEmpty());
    }

    Sql idsInScope() {
        if (ids.isEmpty()) {
            return Sql.of("select i.id from item i where").add(inScope());
        }
        return Sql.of(
                        "select i.id from json_each(?) wanted cross join item i on i.id = wanted.value where",
                        Sql.json(ids))
                .add(inScope());
    }

    Sql idsFound() {
        Sql found = Sql.of("select id from (").add(hits()).add(")");
        if (!collection.reader().isStaff()) {
            return found;
        }
        // What only staff see is not in the search index, so their search scans it.
        String text = search.text();
        return found.add("union all select item_id from item_value where field_id in")
                .add(Sql.list(collection.fields().stream()
                        .filter(FieldDefinition::isPrivate)
                        .map(FieldDefinition::id)
                        .toList()))
                .add("and (instr(lower(value), lower(?)) or instr(sort_value, ?))", text, TextKeys.sort(text))
                .add(
                        "union all select id from item where collection_id = ? and instr(lower(description), lower(?))",
                        collection.settings().descriptionVisibility() == Visibility.STAFF ? collection.id() : 0,
                        text)
                .add("union all select item_id from picture cross join item_picture on picture_id = id")
                .add("left join picture_text using (picture_id) where is_private")
                .add("and instr(lower(concat_ws(' ', name, caption, text)), lower(?))", text);
    }

    private Sql hits() {
        return search.itemHits(collection.reader().audience());
    }

    /** The ids of all that the search finds, best first, or else of the whole scope in the list's order. */
    Sql ordered() {
        Sql ids = sort.equals(Sort.RELEVANCE)
                ? Sql.of("select i.id from (")
                        .add(hits())
                        .add(") hit cross join item i on i.id = hit.id where")
                        .add(inScope())
                : idsInScope();
        return ids.add(sort.orderBy(collection));
    }

    Sql inScope() {
        return Sql.of("i.collection_id = ? and", collection.id())
                .add(collection.reader().isStaff() ? Sql.of(scope.condition()) : collection.isListed());
    }
}
