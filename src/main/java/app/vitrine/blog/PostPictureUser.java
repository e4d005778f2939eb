package app.vitrine.blog;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.media.PictureUser;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;

/** Tells the media library which pictures the posts and pages show, in whatever state they are. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class PostPictureUser implements PictureUser {
    private static final String SHOWN = """
            select picture_id, post_id from post_picture
            union select cover_id, id from post where cover_id is not null""";

    @Inject
    private SqlRunner sql;

    @Override
    public Sql usedPictureIds() {
        return Sql.of("select picture_id from (" + SHOWN + ")");
    }

    @Override
    public List<Use> uses(List<Long> pictureIds, int limit) {
        Sql query = Sql.of("select picture_id, title, post_id from (")
                .add("select *, row_number() over (partition by picture_id order by post_id) as place")
                .add("from (" + SHOWN + ") where picture_id in")
                .add(Sql.list(pictureIds))
                .add(") join post on id = post_id where place <= ? order by post_id", limit);
        return sql.rows(query).stream()
                .map(row -> new Use(row.number(0), row.text(1), "/write/" + row.number(2)))
                .toList();
    }
}
