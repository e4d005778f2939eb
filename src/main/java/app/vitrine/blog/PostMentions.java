package app.vitrine.blog;

import app.vitrine.catalogue.item.Mentions;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;

/** Finds the public posts that show an item's card. */
@ServiceHelper
public class PostMentions implements Mentions {
    private static final int MAX_MENTIONS = 20;

    @Inject
    private SqlRunner sql;

    @Inject
    private Clock clock;

    @Override
    public List<Mention> of(long itemId) {
        Sql query = PostLink.SELECT
                .add("from post_item cross join post p on p.id = post_id")
                .add("where item_id = ? and", itemId)
                .add(PostState.PUBLISHED.condition(clock.instant()))
                .add(PostRows.NEWEST_FIRST)
                .add("limit ?", MAX_MENTIONS);
        return sql.list(PostLink.class, query).stream()
                .map(post -> new Mention(post.title(), post.path(), post.publishedAt(), post.kind() == PostKind.PAGE))
                .toList();
    }
}
