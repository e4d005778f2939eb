package app.vitrine.catalogue.browse;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.Maker;
import app.vitrine.catalogue.presentation.About;
import app.vitrine.catalogue.presentation.Presentation;
import app.vitrine.catalogue.store.MakerStore;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.web.http.Address;
import app.vitrine.search.Fragment;
import app.vitrine.search.SearchIndex;
import app.vitrine.search.SearchKind;
import app.vitrine.search.SearchQuery;
import app.vitrine.search.SearchService;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/** Lists and counts items. The number of statements depends on the filters that are offered, never on the rows. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class ItemListService {

    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

    @Inject
    private Catalogue catalogue;

    @Inject
    private SearchService searches;

    @Inject
    private RenameLog renameLog;

    @Inject
    private SearchIndex index;

    @Inject
    private QueryCache queryCache;

    @Inject
    private MakerStore makers;

    /** An item's number in a list, from 1, and the ids of its neighbours, or 0 at an end. */
    public record Position(int number, int total, long previous, long next) {}

    public ItemMatches match(ItemQuery query) {
        return new ItemMatches(query, sql, queryCache);
    }

    /** The same, but a visitor's search that finds nothing is tried again with its typing errors corrected. */
    public ItemMatches matchForgivingly(ItemQuery query) {
        ItemMatches matches = match(query);
        return matches.count() > 0 || !query.search().given() || query.scope() != Scope.PUBLIC
                ? matches
                : searches.corrected(query.search())
                        .map(corrected -> match(query.searching(corrected)))
                        .filter(other -> other.count() > 0)
                        .orElse(matches);
    }

    /**
     * How many published items of each collection that the caller may see a search finds, leaving out those with none.
     */
    public Map<CollectionDefinition, Integer> countByCollection(SearchQuery search) {
        IdSet found = search.given() ? IdSet.of(search.itemHits(catalogue.audience()), sql) : null;
        Map<CollectionDefinition, Integer> counts = new LinkedHashMap<>();
        for (CollectionDefinition collection : catalogue.getCollections()) {
            IdSet all = match(ItemQuery.of(collection, Scope.PUBLIC)).all();
            counts.put(collection, (found == null ? all : all.and(found)).size());
        }
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    /** The view that the owner chose, or else cards if at least a quarter of the items have a picture. */
    public Presentation.View defaultView(ItemMatches matches) {
        ItemQuery query = matches.query();
        if (query.collection().presentation().view() != Presentation.View.AUTOMATIC) {
            return query.collection().presentation().view();
        }
        Sql pictured = query.idsInScope().add("and " + Scope.HAS_PICTURE);
        long count = queryCache.get(
                pictured,
                () -> sql.number(Sql.of("select count(*) from (").add(pictured).add(")")));
        return 4 * count >= matches.inScope().size() ? Presentation.View.CARDS : Presentation.View.LIST;
    }

    /** Where an item stands in a list; empty if it is not there. */
    public Optional<Position> positionOf(long id, ItemMatches matches) {
        int[] ids = ordered(matches);
        int at = ArrayUtils.indexOf(ids, (int) id);
        return at < 0
                ? Optional.empty()
                : Optional.of(new Position(
                        at + 1, ids.length, at > 0 ? ids[at - 1] : 0, at + 1 < ids.length ? ids[at + 1] : 0));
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

    /** With their descriptions too. */
    public Slice<ItemDetail> listInDetail(ItemMatches matches, int page, int pageSize) {
        Slice<Long> ids = ids(matches, page, pageSize);
        return ids.with(rows.details(matches.query().collection(), ids.rows()));
    }

    /** All that was found, in the order of the list. */
    public List<Long> allIds(ItemMatches matches) {
        return IntStream.of(ordered(matches)).mapToObj(Long::valueOf).toList();
    }

    /** The public items that were added last, of all or of those with a picture. */
    public List<ItemSummary> newest(CollectionDefinition collection, int count, boolean pictured) {
        ItemQuery query = match(ItemQuery.of(collection, Scope.PUBLIC)).query();
        Sql ids = query.idsInScope()
                .add(pictured ? "and " + Scope.HAS_PICTURE : "")
                .add("order by i.id desc limit ?", count);
        // Cached, as finding that no item has a picture reads the whole collection.
        return rows.cards(query.collection(), queryCache.get(ids, () -> sql.numbers(ids)));
    }

    /** The address with the present names of its makers and terms. */
    public Address withPresentNames(CollectionDefinition collection, Address address) {
        Renames renames = renameLog.of(collection);
        Address present = address.with("maker", renames.ofMakers(address.parameters("maker")));
        for (FieldDefinition field : collection.termFields()) {
            present = present.with(field.slug(), renames.ofTerms(field, address.parameters(field.slug())));
        }
        return present;
    }

    /** Those of these items that the public site shows to the reader, in whichever collection, by id. */
    public Map<Long, ItemSummary> publicCards(List<Long> ids) {
        Set<Long> owners = Set.copyOf(
                sql.numbers(Sql.of("select collection_id from item where id in").add(Sql.list(ids))));
        return catalogue.getCollections().stream()
                .filter(collection -> owners.contains(collection.id()))
                .flatMap(collection ->
                        rows.cards(collection.onSite(), ids.stream().distinct().toList()).stream())
                .collect(Collectors.toMap(ItemSummary::id, item -> item));
    }

    /** The listed ones of those that the owner has picked for the home page, the last picked first. */
    public List<ItemSummary> featured() {
        List<Long> ids = sql.numbers(Sql.of("select item_id from featured_item order by id desc"));
        Map<Long, ItemSummary> cards = publicCards(ids);
        return ids.stream()
                .flatMap(id -> Stream.ofNullable(cards.get(id)))
                .filter(ItemSummary::listed)
                .toList();
    }

    /** What introduces one of an item's makers. */
    public About aboutMaker(ItemSummary item, String maker) {
        return makers.find(item.collection().id(), maker)
                .filter(found -> item.makers().contains(found.name()))
                .map(Maker::about)
                .orElse(About.NONE);
    }

    /** Where the search matched in these items, by id; empty without a search. */
    public Map<Long, List<Fragment>> snippets(ItemQuery query, List<ItemSummary> items) {
        return query.search().given()
                ? index.snippets(
                        query.search(),
                        SearchKind.ITEM,
                        query.collection().reader().audience(),
                        items.stream().map(ItemSummary::id).toList())
                : Map.of();
    }

    private Slice<Long> ids(ItemMatches matches, int page, int pageSize) {
        int[] ids = ordered(matches);
        return Slice.of(
                ids.length,
                page,
                pageSize,
                first -> Arrays.stream(ids, first, Math.min(first + pageSize, ids.length))
                        .mapToObj(Long::valueOf)
                        .toList());
    }

    /** A collection is sorted once for each order, and every list picks its matches from that. */
    private int[] ordered(ItemMatches matches) {
        Sql query = matches.query().ordered();
        int[] all = matches.query().sort().equals(Sort.RELEVANCE)
                ? IdSet.fetch(query, sql)
                : queryCache.get(query, () -> IdSet.fetch(query, sql));
        return matches.isWholeScope(matches.all()) ? all : matches.all().retain(all);
    }
}
