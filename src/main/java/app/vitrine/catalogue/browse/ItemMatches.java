package app.vitrine.catalogue.browse;

import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.web.form.Confirmation;
import app.vitrine.platform.web.form.Form;
import java.util.HashMap;
import java.util.Map;

/** The items that match a query, kept separately for each filter. */
public final class ItemMatches {
    private final ItemQuery query;
    private final IdSet inScope;
    private final IdSet unfiltered;
    private final Map<Filter, IdSet> byFilter;
    private final IdSet all;

    public ItemMatches(ItemQuery query, SqlRunner sql, QueryCache queryCache) {
        this.query = query;
        inScope = queryCache.get(query.idsInScope(), () -> IdSet.of(query.idsInScope(), sql));
        unfiltered = query.search().given() ? inScope.and(IdSet.of(query.idsFound(), sql)) : inScope;
        byFilter = new HashMap<>();
        for (Filter filter : query.filters()) {
            filter.ids(query.collection())
                    .ifPresent(ids -> byFilter.put(filter, queryCache.get(ids, () -> IdSet.of(ids, sql))));
        }
        all = byFilter.values().stream().reduce(unfiltered, IdSet::and);
    }

    public int count() {
        return all.size();
    }

    public Confirmation confirmation() {
        return Confirmation.of(all.encoded());
    }

    /** A query for just these items, provided that they are the ones that the submitted form showed. */
    public ItemQuery confirmedBy(Form form) {
        confirmation().require(form);
        return query.only(all.toList());
    }

    public ItemQuery query() {
        return query;
    }

    /** Whether the set is the whole scope, not narrowed by a search, a filter or a list of ids. */
    @SuppressWarnings("ReferenceEquality") // Narrowing makes a new set.
    boolean isWholeScope(IdSet ids) {
        return ids == inScope && query.ids().isEmpty();
    }

    IdSet inScope() {
        return inScope;
    }

    public IdSet all() {
        return all;
    }

    /** A filter's counts leave that filter out, so that they show what choosing another value would add. */
    IdSet without(Filter filter) {
        return byFilter.entrySet().stream()
                .filter(other -> !other.getKey().equals(filter))
                .map(Map.Entry::getValue)
                .reduce(unfiltered, IdSet::and);
    }
}
