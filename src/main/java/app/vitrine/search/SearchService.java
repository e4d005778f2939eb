package app.vitrine.search;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.CurrentUser;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Searches what the caller may see, best match first. A match in a title counts ten times one in a body. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class SearchService {
    private static final int PAGE_SIZE = 20;
    private static final int MAX_CORRECTED_WORDS = 6;

    @Inject
    private SqlRunner sql;

    @Inject
    private Clock clock;

    @Inject
    private CurrentUser currentUser;

    /** In everything. */
    public SearchResults search(SearchQuery query, int page) {
        return forgiving(query, each -> search(query, each, 0, Long.MAX_VALUE, page));
    }

    public SearchResults search(SearchQuery query, SearchKind kind, int page) {
        return forgiving(query, each -> search(query, each, kind.firstRow(), kind.lastRow(), page));
    }

    /**
     * The query with its typing errors corrected, if it has any. A word is replaced only if the caller can find nothing
     * by it, and only with one by which they can, so no hidden text is ever suggested.
     */
    public Optional<SearchQuery> corrected(SearchQuery query) {
        if (query.words().size() > MAX_CORRECTED_WORDS) {
            return Optional.empty();
        }
        List<String> words = query.words().stream().map(this::corrected).toList();
        return Optional.of(String.join(" ", words))
                .filter(text -> !words.equals(query.words()) && text.length() <= SearchQuery.MAX_LENGTH)
                .map(SearchQuery::new);
    }

    private SearchResults forgiving(SearchQuery typed, Function<SearchQuery, SearchResults> search) {
        SearchResults found = search.apply(typed);
        return found.slice().total() > 0
                ? found
                : corrected(typed)
                        .map(search)
                        .filter(other -> other.slice().total() > 0)
                        .orElse(found);
    }

    private String corrected(String typed) {
        String word = Tokenizer.split(typed);
        if (!Stems.isWord(word) || count(typed) > 0) {
            return typed;
        }
        TypingErrors errors = new TypingErrors(word);
        for (List<String> equallyNear :
                errors.nearest(sql.texts(errors.candidates()).get(0))) {
            Optional<String> best = equallyNear.stream()
                    .map(candidate -> Map.entry(candidate, count(candidate)))
                    .filter(counted -> counted.getValue() > 0)
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey);
            if (best.isPresent()) {
                return best.get();
            }
        }
        return typed;
    }

    private long count(String word) {
        return sql.number(Sql.of("select count(*) from (")
                .add(visibleHits(new SearchQuery(word), 0, Long.MAX_VALUE))
                .add(")"));
    }

    private Sql visibleHits(SearchQuery query, long first, long last) {
        // SQLite seeks by the first bound on shown_from; the second only enables the partial index. The "+ 0" stops it
        // from planning the statement again for each parameter value.
        return Sql.of("select id, score from (")
                .add(query.rows(currentUser.audience(), first, last))
                .add(") where +id not in (select id from search_document where visible = 0")
                .add(
                        "union all select id from search_document where audience > ? + 0 and audience > 0",
                        currentUser.audience().level())
                .add(
                        "union all select id from search_document where shown_from > ? + 0 and shown_from > 0)",
                        clock.millis());
    }

    private SearchResults search(SearchQuery typed, SearchQuery query, long first, long last, int page) {

        record Hit(long id, String path, String title, String body, long total, boolean hasItems) {}
        List<Hit> found = sql.list(
                Hit.class,
                Sql.of("with hits as materialized (")
                        .add(visibleHits(query, first, last))
                        .add("),")
                        .add("best as materialized (select id, score from hits order by score, id desc")
                        .add("limit ? + 0 offset ?)", PAGE_SIZE, (page - 1L) * PAGE_SIZE)
                        .add("select id, path, title, " + SearchIndex.bodyFor(currentUser.audience()) + ",")
                        .add("(select count(*) from hits) as total,")
                        .add("(select min(id) from hits) <= ? as has_items", SearchKind.ITEM.lastRow())
                        .add("from best cross join search_document using (id) order by score, id desc"));
        Highlighter highlighter = query.highlighter();
        Slice<SearchResult> slice = Slice.of(found.isEmpty() ? 0 : found.get(0).total(), page, PAGE_SIZE, any -> found)
                .map(hit -> new SearchResult(
                        SearchKind.ofRow(hit.id()),
                        hit.id() - SearchKind.ofRow(hit.id()).firstRow(),
                        hit.path(),
                        highlighter.whole(hit.title()),
                        highlighter.snippet(hit.body())));
        return new SearchResults(typed, query, slice, found.stream().anyMatch(Hit::hasItems));
    }
}
