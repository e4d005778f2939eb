package app.vitrine.blog;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.database.Slice;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Keys;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** The blog as readers see it. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class BlogService {
    private static final int PAGE_SIZE = 20;
    private static final String SUMMARIES = """
            select new app.vitrine.blog.PostSummary(p.id, p.slug, p.title, p.excerpt, a.id, a.username, p.publishedAt)
            from Post p join p.author a""";
    private static final String NEWEST_FIRST = " order by p.publishedAt desc, p.id desc";

    @PersistenceContext
    private EntityManager em;

    public Slice<PostSummary> newest(int page) {
        return Slice.of(
                em.createQuery("select count(p) from Post p", Long.class),
                em.createQuery(SUMMARIES + NEWEST_FIRST, PostSummary.class),
                page,
                PAGE_SIZE);
    }

    public Slice<PostSummary> newestBy(String username, int page) {
        String where = " where a.usernameKey = :author";
        String author = Keys.identity(username);
        return Slice.of(
                em.createQuery("select count(p) from Post p join p.author a" + where, Long.class)
                        .setParameter("author", author),
                em.createQuery(SUMMARIES + where + NEWEST_FIRST, PostSummary.class)
                        .setParameter("author", author),
                page,
                PAGE_SIZE);
    }

    public PostDetail get(long id) {
        return NotFoundException.unlessPresent(em.find(Post.class, id)).detail();
    }

    public PostDetail get(String slug) {
        return em
                .createQuery("select p from Post p join fetch p.author where p.slug = :slug", Post.class)
                .setParameter("slug", slug)
                .getResultList()
                .stream()
                .findFirst()
                .orElseThrow(NotFoundException::new)
                .detail();
    }
}
