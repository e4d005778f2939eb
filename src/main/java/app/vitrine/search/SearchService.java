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

/** Searches what the caller may see, best match first. A match in a title counts ten times one in a body. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class SearchService {
    private static final int PAGE_SIZE = 20;

    @Inject
    private SqlRunner sql;

    @Inject
    private Clock clock;

    @Inject
    private CurrentUser currentUser;

    /** In everything. */
    public Slice<SearchResult> search(SearchQuery query, int page) {
        return search(query, 0, Long.MAX_VALUE, page);
    }

    public Slice<SearchResult> search(SearchQuery query, SearchKind kind, int page) {
        return search(query, kind.firstRow(), kind.lastRow(), page);
    }

    private Slice<SearchResult> search(SearchQuery query, long first, long last, int page) {
        // SQLite seeks by the first bound on shown_from; the second only enables the partial index. The "+ 0" stops it
        // from planning the statement again for each parameter value.
        record Hit(long id, String path, String title, String body, long total) {}
        List<Hit> found = sql.list(
                Hit.class,
                Sql.of("with hits as materialized (select id, score from (")
                        .add(query.rows(first, last))
                        .add(") where +id not in (select id from search_document where visible = 0")
                        .add(
                                "union all select id from search_document where audience > ? + 0 and audience > 0",
                                currentUser.audience().level())
                        .add("union all select id from search_document")
                        .add("where shown_from > ? + 0 and shown_from > 0)),", clock.millis())
                        .add("best as materialized (select id, score from hits order by score, id desc")
                        .add("limit ? + 0 offset ?)", PAGE_SIZE, (page - 1L) * PAGE_SIZE)
                        .add("select id, path, title, body, (select count(*) from hits) as total")
                        .add("from best cross join search_document using (id) order by score, id desc"));
        Highlighter highlighter = query.highlighter();
        return Slice.of(found.isEmpty() ? 0 : found.get(0).total(), page, PAGE_SIZE, any -> found)
                .map(hit -> new SearchResult(
                        SearchKind.ofRow(hit.id()),
                        hit.path(),
                        highlighter.whole(hit.title()),
                        highlighter.snippet(hit.body())));
    }
}
