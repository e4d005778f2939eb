package app.vitrine.search;

import app.vitrine.account.Visibility;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.site.IndexOutdated;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Updates the search index, always in the transaction that changes the content. */
@ServiceHelper
public class SearchIndex {
    @Inject
    private SqlRunner sql;

    private record Stored(
            long id,
            String path,
            String title,
            String body,
            String membersBody,
            boolean visible,
            long shownFrom,
            int audience) {}

    private record Texts(long id, String title, String body) {}

    public void put(SearchKind kind, List<SearchDocument> documents) {
        List<Stored> rows = documents.stream()
                .map(each -> new Stored(
                        each.id() + kind.firstRow(),
                        each.path(),
                        each.title(),
                        Passage.write(each.body()),
                        Passage.write(each.membersBody()),
                        each.visible(),
                        each.shownFrom(),
                        each.audience().level()))
                .toList();
        String columns = "id, visible, path, title, body, members_body, shown_from, audience";
        sql.execute(Sql.of("delete from search_members where rowid in (select id from search_document")
                .add("where members_body <> '' and id in")
                .add(Sql.list(rows.stream().map(Stored::id).toList()))
                .add(")"));
        sql.execute(Sql.of("replace into search_document (" + columns + ") select " + columns + " from")
                .add(Sql.table(Stored.class, rows)));
        index(
                SearchQuery.PUBLIC_INDEX,
                rows.stream()
                        .map(row -> new Texts(row.id(), row.title(), Passage.searched(row.body())))
                        .toList());
        index(
                SearchQuery.MEMBERS_INDEX,
                rows.stream()
                        .filter(row -> !row.membersBody().isEmpty())
                        .map(row -> new Texts(row.id(), row.title(), Passage.searched(row.membersBody())))
                        .toList());
    }

    /** Runs before the catalogue, which then puts its items anew. */
    public void rebuild(@Observes @Priority(1) IndexOutdated event) {
        sql.execute(Sql.of("delete from search_word"));
        List<Long> ids = sql.numbers(Sql.of("select id from search_document where id > ?", SearchKind.ITEM.lastRow()));
        for (List<Long> batch : Batches.of(ids)) {
            index(
                    SearchQuery.PUBLIC_INDEX,
                    sql.list(
                            Texts.class,
                            Sql.of("select id, title, body from search_document where id in")
                                    .add(Sql.list(batch))));
        }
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
        sql.execute(Sql.of("delete from search_members where rowid in").add(Sql.list(kind.rows(ids))));
    }

    /** The snippets of things that a list has found and may show, by id. */
    public Map<Long, List<Fragment>> snippets(SearchQuery query, SearchKind kind, Visibility audience, List<Long> ids) {
        record Body(long id, String body) {}
        return sql
                .list(
                        Body.class,
                        Sql.of("select id, " + bodyFor(audience) + " from search_document where id in")
                                .add(Sql.list(kind.rows(ids))))
                .stream()
                .collect(Collectors.toMap(row -> row.id() - kind.firstRow(), row -> query.snippet(row.body())));
    }

    /** The column {@code body} of {@code search_document}, as this audience reads it. */
    static String bodyFor(Visibility audience) {
        return audience == Visibility.PUBLIC ? "body" : "iif(members_body = '', body, members_body) as body";
    }

    private void index(String table, List<Texts> documents) {
        if (documents.isEmpty()) {
            return;
        }
        List<Texts> tokenized = documents.stream()
                .map(each -> new Texts(each.id(), IndexText.ofTitle(each.title()), IndexText.ofBody(each.body())))
                .toList();
        sql.execute(Sql.of("replace into " + table + " (rowid, title, body) select id, title, body from")
                .add(Sql.table(Texts.class, tokenized)));
        Set<Stems.Entry> words =
                new Stems().entries(documents.stream().flatMap(each -> Stream.of(each.title(), each.body())));
        sql.execute(Sql.of("insert or ignore into search_word (word, stem) select word, stem from")
                .add(Sql.table(Stems.Entry.class, words)));
    }
}
