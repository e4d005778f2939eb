package app.vitrine.blog;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.NotFoundException;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;

/** The earlier titles and bodies of a post, for those who may edit it. */
@Stateless
@RolesAllowed(Roles.AUTHOR)
@TransactionAttribute(SUPPORTS)
public class RevisionService {
    @Inject
    private SqlRunner sql;

    @Inject
    private PostService posts;

    /** A text that a save has replaced. */
    public record Revision(long id, Instant savedAt, String savedBy, String title) {}

    /** The newest first. */
    public List<Revision> list(long postId) {
        posts.edit(postId);
        return sql
                .rows(Sql.of(
                        "select id, saved_at, saved_by, title from revision where post_id = ? order by id desc",
                        postId))
                .stream()
                .map(row -> new Revision(row.number(0), row.instant(1), row.text(2), row.text(3)))
                .toList();
    }

    /** Today's post with that revision's title and body. Saving it restores the revision. */
    public PostDraft draft(long postId, long id) {
        PostDraft current = posts.edit(postId).draft();
        return sql.rows(Sql.of("select title, body from revision where post_id = ? and id = ?", postId, id)).stream()
                .map(row -> current.withText(row.text(0), row.text(1)))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }
}
