package app.vitrine.search;

import app.vitrine.account.Visibility;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.http.Address;
import java.util.Arrays;
import java.util.List;

/** What someone typed into a search box. Every word must be found, in some form; nothing in it is an operator. */
public record SearchQuery(String text) {
    public static final SearchQuery NONE = new SearchQuery("");

    static final int MAX_LENGTH = 200;
    static final String PUBLIC_INDEX = "search_index";
    static final String MEMBERS_INDEX = "search_members";

    public SearchQuery {
        text = Text.line(text);
        if (text.length() > MAX_LENGTH) {
            throw new InvalidException(Message.of("search.tooLong", MAX_LENGTH));
        }
    }

    public static SearchQuery of(Address address) {
        return new SearchQuery(address.parameter("q"));
    }

    public boolean given() {
        return !text.isEmpty();
    }

    /** The ids of one kind that match, visible or not, as the columns {@code id} and {@code score}; lower is better. */
    public Sql hits(SearchKind kind) {
        return Sql.of("select id - ? as id, score from (", kind.firstRow())
                .add(rows(PUBLIC_INDEX, kind.firstRow(), kind.lastRow()))
                .add(")");
    }

    /** The same for items, by what this audience reads of them. Their ids are the index's row ids. */
    public Sql itemHits(Visibility audience) {
        return rows(audience, SearchKind.ITEM.firstRow(), SearchKind.ITEM.lastRow());
    }

    /** The same with the index's own row ids, within a range of them. */
    Sql rows(Visibility audience, long first, long last) {
        Sql open = rows(PUBLIC_INDEX, first, last);
        if (audience == Visibility.PUBLIC || first > SearchKind.ITEM.lastRow()) {
            return open;
        }
        // Without the limit, SQLite would merge the queries, and bm25 cannot be used in an aggregate.
        return Sql.of("select id, min(score) as score from (")
                .add(open)
                .add("union all")
                .add(rows(MEMBERS_INDEX, first, last))
                .add("limit -1) group by id");
    }

    /**
     * What has the words as they were typed comes before
     * what has only other forms of them. That takes a second search, which is skipped if there are no other forms.
     */
    private Sql rows(String index, long first, long last) {
        MatchExpression match = new MatchExpression(words());
        Sql loose = match.loose();
        String matching = " from " + index + " where " + index + " match";
        return Sql.of("select rowid as id, bm25(" + index + ", 10, 1) + iif((select ? =", match.exact())
                .add(loose)
                .add("), 0, 1000 * (rowid not in (select rowid" + matching + " ?", match.exact())
                .add("and rowid between ? and ?))) as score" + matching + " (select", first, last)
                .add(loose)
                .add(") and rowid between ? and ?", first, last);
    }

    /** The whole text, with the matches marked. */
    public List<Fragment> highlight(String shown) {
        return highlighter().whole(shown);
    }

    /** The part of some written passages around their first match, or else the start of their running text. */
    List<Fragment> snippet(String shown) {
        return highlighter().snippet(shown);
    }

    Highlighter highlighter() {
        return new Highlighter(words());
    }

    List<String> words() {
        return Arrays.stream(text.split(" "))
                .filter(word -> !Tokenizer.tokens(word).isEmpty())
                .distinct()
                .toList();
    }
}
