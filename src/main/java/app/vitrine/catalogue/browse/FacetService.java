package app.vitrine.catalogue.browse;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.TextKeys;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** Counts the values of what a list has matched, for its filters and its map. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class FacetService {
    private static final int VALUES_PER_PAGE = 120;

    @Inject
    private SqlRunner sql;

    @Inject
    private QueryCache queryCache;

    /** A filter's chosen values, and then its most frequent ones. */
    public List<ValueCount> topValues(ItemMatches matches, Filter filter, int limit) {
        ValueIndex values = queryCache.get(
                List.of(ValueIndex.class, matches.query().idsInScope(), Optional.ofNullable(filter.field())),
                () -> ValueIndex.of(groups(matches.query(), matches.inScope(), filter, "group_concat"), sql));
        IdSet among = matches.without(filter);
        return values.top(among, matches.isWholeScope(among), filter.chosenKeys(), limit);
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

    /** The different values of a ranged field among the matches. */
    public List<RangeIndex.Span> spans(ItemMatches matches, FieldDefinition field) {
        CollectionDefinition collection = matches.query().collection();
        Sql readable = collection.concealsWhenSold(field) ? collection.isUnsold("item_id") : Sql.of("true");
        return queryCache
                .get(List.of(RangeIndex.class, field, readable), () -> RangeIndex.of(field, readable, sql))
                .among(matches.all());
    }

    /** Each different value of a field among the matches. */
    public List<ValueCount> allValues(ItemMatches matches, FieldDefinition field) {
        return sql.list(
                ValueCount.class,
                Sql.of("select value, count(*) as items from item_value where field_id = ? and", field.id())
                        .add(matches.all().contains("item_id"))
                        .add("group by sort_value"));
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
