package app.vitrine.search;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Clock;

/** Searches what the public may see, best match first. A match in a title counts ten times one in a body. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class SearchService {
    private static final int PAGE_SIZE = 20;

    @Inject
    private SqlRunner sql;

    @Inject
    private Clock clock;

    /** In everything. */
    public Slice<SearchResult> search(SearchQuery query, int page) {
        return search(query, 0, Long.MAX_VALUE, page);
    }

    public Slice<SearchResult> search(SearchQuery query, SearchKind kind, int page) {
        return search(query, kind.firstRow(), kind.lastRow(), page);
    }

    private Slice<SearchResult> search(SearchQuery query, long first, long last, int page) {
        Sql hits = query.rows(first, last);
        // SQLite seeks by the first bound on shown_from. The second only lets it use the partial index.
        Sql visible = Sql.of("from (")
                .add(hits)
                .add(") where +id not in (select id from search_document where visible = 0")
                .add(
                        "union all select id from search_document where shown_from > ? and shown_from > 0)",
                        clock.millis());
        Slice<Long> ids = sql.slice(
                        Sql.of("select count(*)").add(visible),
                        Sql.of("select id").add(visible).add("order by score, id desc"),
                        page,
                        PAGE_SIZE)
                .map(row -> row.number(0));
        Sql documents = Sql.of("""
                select d.id, d.path, d.title, d.body
                from json_each(?) found join search_document d on d.id = found.value
                order by found.key""", Sql.json(ids.rows()));
        return ids.with(sql.rows(documents).stream()
                .map(row -> new SearchResult(
                        SearchKind.ofRow(row.number(0)),
                        row.text(1),
                        query.highlight(row.text(2)),
                        query.snippet(row.text(3))))
                .toList());
    }
}
