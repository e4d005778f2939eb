package app.vitrine.blog;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.Account;
import app.vitrine.account.AccountRemoved;
import app.vitrine.account.Visitor;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Slugs;
import app.vitrine.search.SearchIndex;
import app.vitrine.search.SearchKind;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;

/** The blog as writers see it. Every method on an existing post checks whose it is. */
@Stateless
@RolesAllowed(Roles.AUTHOR)
public class PostService {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private Visitor visitor;

    @Inject
    private SearchIndex index;

    @Inject
    private Clock clock;

    @TransactionAttribute(SUPPORTS)
    public PostSummary publish(PostDraft draft) {
        Post.Content content = Post.Content.of(draft);
        return transaction.get(() -> {
            Account author = NotFoundException.unlessPresent(
                    em.find(Account.class, visitor.requireCaller().accountId()));
            Post post = new Post(Slugs.unique(draft.title(), "post", this::isTaken), author, content, clock.instant());
            em.persist(post);
            em.flush();
            index.put(SearchKind.POST, List.of(post.document()));
            return post.summary();
        });
    }

    @TransactionAttribute(SUPPORTS)
    public PostDetail edit(long id) {
        return findEditable(id).detail();
    }

    @TransactionAttribute(SUPPORTS)
    public void update(long id, long version, PostDraft draft) {
        Post.Content content = Post.Content.of(draft);
        transaction.run(() -> {
            Post post = findEditable(id);
            post.requireVersion(version);
            post.change(content);
            index.put(SearchKind.POST, List.of(post.document()));
        });
    }

    public void delete(long id) {
        em.remove(findEditable(id));
        index.remove(SearchKind.POST, List.of(id));
    }

    @RolesAllowed(Roles.ADMIN)
    public void handOn(@Observes AccountRemoved removed) {
        if (removed.heirId() == null) {
            long posts = em.createQuery("select count(p) from Post p where p.author.id = :author", Long.class)
                    .setParameter("author", removed.accountId())
                    .getSingleResult();
            new Problems()
                    .addIf(posts > 0, "heir", Message.of("users.remove.heirMissing"))
                    .throwIfAny();
        } else {
            em.createQuery("update Post p set p.author = :heir where p.author = :author")
                    .setParameter("heir", em.find(Account.class, removed.heirId()))
                    .setParameter("author", em.find(Account.class, removed.accountId()))
                    .executeUpdate();
        }
    }

    private Post findEditable(long id) {
        Post post = NotFoundException.unlessPresent(em.find(Post.class, id));
        if (!post.summary().isEditableBy(visitor.requireCaller())) {
            throw new ForbiddenException(Message.of("post.notYours"));
        }
        return post;
    }

    private boolean isTaken(String slug) {
        return em.createQuery("select count(p) from Post p where p.slug = :slug", Long.class)
                        .setParameter("slug", slug)
                        .getSingleResult()
                > 0;
    }
}
