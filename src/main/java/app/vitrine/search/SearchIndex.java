package app.vitrine.search;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Keeps the index in step. It changes only inside the transaction that changes the content, so the two cannot differ.
 */
@Stateless
@TransactionAttribute(MANDATORY)
public class SearchIndex {
    @Inject
    private SqlRunner sql;

    public void put(SearchKind kind, List<SearchDocument> documents) {
        List<List<Object>> stored = new ArrayList<>();
        List<List<Object>> indexed = new ArrayList<>();
        for (SearchDocument document : documents) {
            long row = kind.firstRow() + document.id();
            stored.add(List.of(
                    row, document.visible(), document.path(), document.title(), document.body(), document.shownFrom()));
            indexed.add(List.of(row, IndexText.ofTitle(document.title()), IndexText.ofBody(document.body())));
        }
        sql.execute(Sql.of("""
                replace into search_document (id, visible, path, title, body, shown_from)
                select value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5
                from json_each(?)""", Sql.json(stored)));
        sql.execute(Sql.of("""
                replace into search_index (rowid, title, body)
                select value ->> 0, value ->> 1, value ->> 2 from json_each(?)""", Sql.json(indexed)));
    }

    public void setVisible(SearchKind kind, List<Long> ids, boolean visible) {
        sql.execute(Sql.of("update search_document set visible = ? where id in", visible)
                .add(Sql.list(kind.rows(ids))));
    }

    public void remove(SearchKind kind, List<Long> ids) {
        sql.execute(Sql.of("delete from search_document where id in").add(Sql.list(kind.rows(ids))));
        sql.execute(Sql.of("delete from search_index where rowid in").add(Sql.list(kind.rows(ids))));
    }

    /** The snippets of things that a list has found and may show, by id. */
    @TransactionAttribute(SUPPORTS)
    public Map<Long, List<Fragment>> snippets(SearchQuery query, SearchKind kind, List<Long> ids) {
        return sql
                .rows(Sql.of("select id, body from search_document where id in").add(Sql.list(kind.rows(ids))))
                .stream()
                .collect(Collectors.toMap(row -> row.number(0) - kind.firstRow(), row -> query.snippet(row.text(1))));
    }
}
