package app.vitrine.catalogue.browse;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.CurrentUser;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.search.Fragment;
import app.vitrine.search.SearchIndex;
import app.vitrine.search.SearchKind;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Lists and counts items. The number of statements depends on the filters that are offered, never on the rows. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class ItemListService {
    private static final int VALUES_PER_PAGE = 120;

    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

    @Inject
    private CollectionService collections;

    @Inject
    private SearchIndex index;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private QueryCache queryCache;

    public ItemMatches match(ItemQuery query) {
        if (query.scope() != Scope.PUBLIC && !currentUser.isEditor()) {
            throw new ForbiddenException(Message.of("error.403.text"));
        }
        if (!maySee(query.collection())) {
            throw new NotFoundException();
        }
        return new ItemMatches(query, sql, queryCache);
    }

    /** With what cards show. */
    public Slice<ItemSummary> list(ItemMatches matches, int page, int pageSize) {
        Slice<Long> ids = ids(matches, page, pageSize);
        return ids.with(rows.cards(matches.query().collection(), ids.rows()));
    }

    /** With all values and pictures. */
    public Slice<ItemSummary> listInFull(ItemMatches matches, int page, int pageSize) {
        Slice<Long> ids = ids(matches, page, pageSize);
        return ids.with(rows.whole(matches.query().collection(), ids.rows()));
    }

    /** All that was found, in the order of the list. */
    public List<Long> allIds(ItemMatches matches) {
        return sql.numbers(matches.query().ordered(matches.all()));
    }

    /** The public items that were added last. */
    public List<ItemSummary> newest(CollectionDefinition collection, int count) {
        ItemQuery query = match(ItemQuery.of(collection, Scope.PUBLIC)).query();
        return rows.cards(query.collection(), sql.numbers(query.idsInScope().add("order by i.id desc limit ?", count)));
    }

    /** Those of these items that are published, in whichever collections the caller may see, by id. */
    public Map<Long, ItemSummary> publicCards(List<Long> ids) {
        record Found(long collectionId, long id) {}
        Map<Long, List<Long>> byCollection = sql
                .list(
                        Found.class,
                        Sql.of("select i.collection_id, i.id from item i where i.id in")
                                .add(Sql.list(ids))
                                .add("and " + Scope.PUBLIC.condition()))
                .stream()
                .collect(
                        Collectors.groupingBy(Found::collectionId, Collectors.mapping(Found::id, Collectors.toList())));
        return collections.all().stream()
                .filter(collection -> byCollection.containsKey(collection.id()) && maySee(collection))
                .flatMap(collection -> rows
                        .cards(collection.withoutPrivateFields(), byCollection.getOrDefault(collection.id(), List.of()))
                        .stream())
                .collect(Collectors.toMap(ItemSummary::id, item -> item));
    }

    /** Where the search matched in these items, by id; empty without a search. */
    public Map<Long, List<Fragment>> snippets(ItemQuery query, List<ItemSummary> items) {
        return query.search().given()
                ? index.snippets(
                        query.search(),
                        SearchKind.ITEM,
                        items.stream().map(ItemSummary::id).toList())
                : Map.of();
    }

    /** A filter's chosen values, and then its most frequent ones. */
    public List<ValueCount> topValues(ItemMatches matches, Filter filter, int limit) {
        IdSet among = matches.without(filter);
        // Cached: the unfiltered counts are what most visitors see first, and their cost grows with the collection.
        if (matches.isWholeScope(among)) {
            return queryCache.get(
                    List.of(matches.query().inScope(), filter, limit), () -> countTopValues(matches, filter, limit));
        }
        Optional<ValueIndex> valueIndex = among.isFew()
                ? Optional.empty()
                : queryCache.get(
                        List.of(ValueIndex.class, matches.query().idsInScope(), filter.parameter()),
                        () -> ValueIndex.of(groups(matches.query(), matches.inScope(), filter, "group_concat"), sql));
        return valueIndex
                .map(values -> values.top(among, filter.chosenKeys(), limit))
                .orElseGet(() -> countTopValues(matches, filter, limit));
    }

    private List<ValueCount> countTopValues(ItemMatches matches, Filter filter, int limit) {
        return sql.list(
                ValueCount.class,
                values(matches, filter)
                        .add("order by key in")
                        .add(Sql.list(filter.chosenKeys()))
                        .add("desc, items desc, sort_key limit ?", limit));
    }

    /** All of a filter's values that hold {@code text}, in natural order. */
    public Slice<ValueCount> findValues(ItemMatches matches, Filter filter, String text, int page) {
        Sql found = values(matches, filter)
                .add(
                        "where instr(search_key, ?) or instr(search_key, ?)",
                        TextKeys.sort(text),
                        text.isEmpty() || !TextKeys.search(text).isEmpty() ? TextKeys.search(text) : text);
        return sql.slice(
                ValueCount.class,
                Sql.of("select count(*) from (").add(found).add(")"),
                found.add("order by sort_key"),
                page,
                VALUES_PER_PAGE);
    }

    private boolean maySee(CollectionDefinition collection) {
        return currentUser.maySee(collection.settings().visibility());
    }

    private Slice<Long> ids(ItemMatches matches, int page, int pageSize) {
        ItemQuery query = matches.query();
        if (matches.isWholeScope(matches.all()) && query.sort().field() == null) {
            Sql all = query.idsInScope();
            return sql.sliceFromNearerEnd(
                    matches.count(),
                    all.add(query.sort().orderBy()),
                    all.add(query.sort().reversed().orderBy()),
                    page,
                    pageSize);
        }
        Sql ordered = matches.query().ordered(matches.all());
        return Slice.of(
                matches.count(),
                page,
                pageSize,
                first -> sql.numbers(ordered.add("limit ? offset ?", pageSize, first)));
    }

    private static Sql values(ItemMatches matches, Filter filter) {
        return Sql.of("select value, items from (")
                .add(groups(matches.query(), matches.without(filter), filter, "count"))
                .add(")");
    }

    /** A row for each value, whose column {@code items} is the aggregate of its items' ids. */
    private static Sql groups(ItemQuery query, IdSet ids, Filter filter, String aggregate) {
        FieldDefinition field = filter.field();
        return field == null
                ? Sql.of("""
                        select m.name as value, items, m.name_key as key, m.sort_key, m.search_key
                        from (select maker_id, %s(item_id) as items from item_maker where""".formatted(aggregate))
                        .add(
                                ids.isFew()
                                        ? Sql.of("")
                                        : Sql.of(
                                                "maker_id in (select id from maker where collection_id = ?) and",
                                                query.collection().id()))
                        .add(ids.contains("item_id"))
                        .add(ids.isFew() ? "group by +maker_id" : "group by maker_id")
                        .add(") cross join maker m on m.id = maker_id")
                : Sql.of("""
                        select value, %s(item_id) as items,
                            sort_value as key, sort_value as sort_key, sort_value as search_key
                        from item_value where field_id = ? and""".formatted(aggregate), field.id())
                        .add(ids.contains("item_id"))
                        // The unary plus stops SQLite from using the index for grouping, which would scan the whole
                        // field.
                        .add(ids.isFew() ? "group by +sort_value" : "group by sort_value");
    }
}
