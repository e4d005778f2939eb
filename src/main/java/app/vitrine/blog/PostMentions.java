package app.vitrine.blog;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.Mentions;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;

/** Finds the public posts that show an item's card. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class PostMentions implements Mentions {
    private static final int MAX_MENTIONS = 20;

    @Inject
    private SqlRunner sql;

    @Inject
    private Clock clock;

    @Override
    public List<Mention> of(long itemId) {
        Sql query = Sql.of("select p.title, p.kind, p.slug, p.published_at from post_item cross join post p on"
                        + " p.id = post_id")
                .add("where item_id = ? and", itemId)
                .add(PostState.PUBLISHED.condition(clock.instant()))
                .add(PostRows.NEWEST_FIRST)
                .add("limit ?", MAX_MENTIONS);
        return sql.rows(query).stream()
                .map(row ->
                        new Mention(row.text(0), PostKind.valueOf(row.text(1)).path(row.text(2)), row.instant(3)))
                .toList();
    }
}
