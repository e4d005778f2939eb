package app.vitrine.search;

import app.vitrine.account.Visibility;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Updates the search index, always in the transaction that changes the content. */
@ServiceHelper
public class SearchIndex {
    @Inject
    private SqlRunner sql;

    private record Stored(
            long id, String path, String title, String body, boolean visible, long shownFrom, int audience) {}

    private record Tokenized(long id, String title, String body) {}

    public void put(SearchKind kind, List<SearchDocument> documents) {
        List<Tokenized> tokenized = documents.stream()
                .map(document -> new Tokenized(
                        document.id(), IndexText.ofTitle(document.title()), IndexText.ofBody(document.body())))
                .toList();
        sql.execute(Sql.of("replace into search_document (id, visible, path, title, body, shown_from, audience)")
                .add("select id + ?, visible, path, title, body, shown_from, audience from", kind.firstRow())
                .add(Sql.table(
                        Stored.class,
                        documents.stream()
                                .map(each -> new Stored(
                                        each.id(),
                                        each.path(),
                                        each.title(),
                                        each.body(),
                                        each.visible(),
                                        each.shownFrom(),
                                        each.audience().level()))
                                .toList())));
        sql.execute(Sql.of("replace into search_index (rowid, title, body)")
                .add("select id + ?, title, body from", kind.firstRow())
                .add(Sql.table(Tokenized.class, tokenized)));
    }

    public void setVisible(SearchKind kind, List<Long> ids, boolean visible) {
        sql.execute(Sql.of("update search_document set visible = ? where id in", visible)
                .add(Sql.list(kind.rows(ids))));
    }

    public void setAudience(SearchKind kind, List<Long> ids, Visibility audience) {
        sql.execute(Sql.of("update search_document set audience = ? where id in", audience.level())
                .add(Sql.list(kind.rows(ids))));
    }

    public void remove(SearchKind kind, List<Long> ids) {
        sql.execute(Sql.of("delete from search_document where id in").add(Sql.list(kind.rows(ids))));
        sql.execute(Sql.of("delete from search_index where rowid in").add(Sql.list(kind.rows(ids))));
    }

    /** The snippets of things that a list has found and may show, by id. */
    public Map<Long, List<Fragment>> snippets(SearchQuery query, SearchKind kind, List<Long> ids) {
        record Body(long id, String body) {}
        return sql
                .list(
                        Body.class,
                        Sql.of("select id, body from search_document where id in")
                                .add(Sql.list(kind.rows(ids))))
                .stream()
                .collect(Collectors.toMap(row -> row.id() - kind.firstRow(), row -> query.snippet(row.body())));
    }
}
