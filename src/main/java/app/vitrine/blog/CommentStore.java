package app.vitrine.blog;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the comments that an import brings, for a service that has checked the caller. */
@Stateless
@TransactionAttribute(MANDATORY)
public class CommentStore {
    @Inject
    private SqlRunner sql;

    /** A comment from another site, with that site's ids for itself and for the one that it answers. */
    public record Imported(String id, String parentId, String name, Instant createdAt, boolean approved, String body) {}

    /** Replies at any depth join the thread at their top. */
    public void add(long postId, List<Imported> comments) {
        Map<String, Long> threads = new HashMap<>();
        for (Imported comment : comments.stream()
                .sorted(Comparator.comparing(Imported::createdAt))
                .toList()) {
            long thread = threads.getOrDefault(comment.parentId(), 0L);
            sql.execute(Sql.of(
                    """
                    insert into comment (post_id, parent_id, approved, created_at, guest, body)
                    values (?, nullif(?, 0), ?, ?, ?, ?)""",
                    postId,
                    thread,
                    comment.approved(),
                    comment.createdAt().toEpochMilli(),
                    comment.name(),
                    comment.body()));
            if (!comment.id().isEmpty()) {
                threads.put(comment.id(), thread == 0 ? sql.number(Sql.of("select max(id) from comment")) : thread);
            }
        }
    }
}
