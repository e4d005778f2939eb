package app.vitrine.catalogue;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Keys;
import app.vitrine.platform.text.Message;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.Optional;

/** Lists and tidies a collection's makers. */
@Stateless
@RolesAllowed(Roles.EDITOR)
public class MakerService {
    private static final int PAGE_SIZE = 50;
    private static final String SUMMARIES = """
            select new app.vitrine.catalogue.MakerSummary(
                m.id, m.name, (select count(i) from Item i where i.maker = m), m.version)
            from Maker m where m.collectionId = :collection order by m.sortKey, m.id""";

    @PersistenceContext
    private EntityManager em;

    @PermitAll
    @TransactionAttribute(SUPPORTS)
    public List<MakerSummary> all(CollectionDefinition collection) {
        return summaries(collection).getResultList();
    }

    @TransactionAttribute(SUPPORTS)
    public Slice<MakerSummary> list(CollectionDefinition collection, int page) {
        TypedQuery<Long> count = em.createQuery(
                        "select count(m) from Maker m where m.collectionId = :collection", Long.class)
                .setParameter("collection", collection.id());
        return Slice.of(count, summaries(collection), page, PAGE_SIZE);
    }

    @TransactionAttribute(SUPPORTS)
    public MakerSummary get(CollectionDefinition collection, long id) {
        Maker maker = find(collection, id);
        return new MakerSummary(id, maker.name(), uses(maker), maker.version());
    }

    public long add(CollectionDefinition collection, String name) {
        new Problems()
                .addIf(named(collection, name).isPresent(), "name", Message.of("maker.name.taken"))
                .throwIfAny();
        return findOrAdd(collection, name).id();
    }

    /** For an item that is being saved in the same transaction. */
    @TransactionAttribute(MANDATORY)
    public Maker findOrAdd(CollectionDefinition collection, String name) {
        return named(collection, name).orElseGet(() -> {
            Maker maker = new Maker(collection.id(), name);
            em.persist(maker);
            em.flush();
            return maker;
        });
    }

    public void rename(CollectionDefinition collection, long id, long version, String name) {
        Maker maker = find(collection, id);
        maker.requireVersion(version);
        boolean taken =
                named(collection, name).filter(other -> other.id() != id).isPresent();
        new Problems().addIf(taken, "name", Message.of("maker.name.takenMerge")).throwIfAny();
        maker.rename(name);
    }

    /** Gives one maker's items to another, and deletes the first. */
    public void merge(CollectionDefinition collection, long id, long targetId) {
        Maker maker = find(collection, id);
        Maker target = em.find(Maker.class, targetId);
        boolean unfit = target == null || targetId == id || target.collectionId() != collection.id();
        new Problems().addIf(unfit, "target", Message.of("form.choose")).throwIfAny();
        em.createQuery("update Item i set i.maker = :target where i.maker = :maker")
                .setParameter("target", target)
                .setParameter("maker", maker)
                .executeUpdate();
        em.remove(maker);
    }

    public void delete(CollectionDefinition collection, long id) {
        Maker maker = find(collection, id);
        long uses = uses(maker);
        if (uses > 0) {
            throw new InvalidException(
                    Message.of("maker.inUse", maker.name(), collection.words().count(uses)));
        }
        em.remove(maker);
    }

    private TypedQuery<MakerSummary> summaries(CollectionDefinition collection) {
        return em.createQuery(SUMMARIES, MakerSummary.class).setParameter("collection", collection.id());
    }

    private long uses(Maker maker) {
        return em.createQuery("select count(i) from Item i where i.maker = :maker", Long.class)
                .setParameter("maker", maker)
                .getSingleResult();
    }

    private Optional<Maker> named(CollectionDefinition collection, String name) {
        return em
                .createQuery(
                        "select m from Maker m where m.collectionId = :collection and m.nameKey = :key", Maker.class)
                .setParameter("collection", collection.id())
                .setParameter("key", Keys.identity(name))
                .getResultList()
                .stream()
                .findFirst();
    }

    private Maker find(CollectionDefinition collection, long id) {
        Maker maker = em.find(Maker.class, id);
        if (maker == null || maker.collectionId() != collection.id()) {
            throw new NotFoundException();
        }
        return maker;
    }
}
