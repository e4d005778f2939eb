package app.vitrine.blog;

import app.vitrine.account.Visibility;
import app.vitrine.media.PictureUsage;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;

/** The pictures of posts and pages in any state, and of their revisions. */
@ServiceHelper
public class PostPictureUsage implements PictureUsage {
    @Inject
    private SqlRunner sql;

    @Override
    public Sql attached() {
        return Sql.of(
                "select id as owner_id, cover_id as picture_id, 0 as audience from post where cover_id is not null");
    }

    @Override
    public Sql texts() {
        return Sql.of("select id as owner_id, body as text, 0 as audience from post")
                .add("union all select post_id, body, ? from revision", Visibility.STAFF.level());
    }

    @Override
    public Map<Long, Use> describe(Collection<Long> ownerIds) {
        record Title(long id, String title) {}
        return sql
                .list(
                        Title.class,
                        Sql.of("select id, title from post where id in").add(Sql.list(ownerIds)))
                .stream()
                .collect(Collectors.toMap(Title::id, post -> new Use(post.title(), "/write/" + post.id())));
    }
}
