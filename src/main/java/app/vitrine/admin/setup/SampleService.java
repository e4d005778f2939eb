package app.vitrine.admin.setup;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.util.Objects.requireNonNull;

import app.vitrine.blog.Post;
import app.vitrine.blog.PostKind;
import app.vitrine.blog.PostStore;
import app.vitrine.blog.editor.PostService;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.Maker;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.bulk.BulkAction;
import app.vitrine.catalogue.bulk.BulkService;
import app.vitrine.catalogue.item.ItemService;
import app.vitrine.catalogue.maker.MakerService;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.text.Message;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Adds and removes the sample content. Anything that has been edited is not removed. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class SampleService {
    private static final String COLLECTION = "bikes";

    @PersistenceContext
    private EntityManager em;

    @Inject
    private SqlRunner sql;

    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemService items;

    @Inject
    private BulkService bulk;

    @Inject
    private MakerService makers;

    @Inject
    private PostService posts;

    @Inject
    private PostStore store;

    @Inject
    private PictureService pictures;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private AuditLog audit;

    /** Only for a new site: all its makers are marked as samples. */
    @TransactionAttribute(SUPPORTS)
    public void add() {
        SampleContent content = SampleContent.read(this::illustration);
        transaction.run(() -> add(content));
    }

    private PictureSummary illustration(String name) {
        try (InputStream file = requireNonNull(SampleService.class.getResourceAsStream("/samples/" + name), name)) {
            return pictures.store(name, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(SampleContent content) {
        CollectionDefinition bikes = catalogue.find(COLLECTION).orElseThrow();
        content.bikes().forEach(bike -> em.persist(new Sample(Item.class, items.add(bikes, bike))));
        makers.list(bikes, "", 1).rows().forEach(maker -> em.persist(new Sample(Maker.class, maker.id())));
        content.posts()
                .forEach(post -> em.persist(
                        new Sample(Post.class, posts.add(PostKind.POST, post).id())));
    }

    @TransactionAttribute(SUPPORTS)
    public boolean arePresent() {
        return !untouched(Item.class).isEmpty() || !untouched(Post.class).isEmpty();
    }

    public void remove() {
        store.delete(PostKind.POST, untouched(Post.class));
        catalogue.find(COLLECTION).ifPresent(bikes -> {
            List<Long> ids = untouched(Item.class);
            bulk.apply(ItemQuery.of(bikes, Scope.ALL).only(ids), BulkAction.TRASH);
            bulk.purge(ItemQuery.of(bikes, Scope.TRASH).only(ids));
            untouched(Maker.class).stream()
                    .filter(id -> makers.get(bikes, id).items() == 0)
                    .forEach(id -> makers.delete(bikes, id));
        });
        audit.record(
                AuditArea.POST, AuditAction.DELETED, Message.of("samples.title").text());
        em.createQuery("delete from Sample s").executeUpdate();
    }

    /** Each kind is named as its table is. */
    private List<Long> untouched(Class<?> kind) {
        return sql.numbers(Sql.of("select e.id from " + kind.getSimpleName() + " e join sample s on s.entity_id = e.id")
                .add("where s.entity = ? and e.version = 1", kind.getSimpleName()));
    }
}
