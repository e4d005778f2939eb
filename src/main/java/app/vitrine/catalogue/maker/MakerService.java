package app.vitrine.catalogue.maker;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.ItemCollection;
import app.vitrine.catalogue.Maker;
import app.vitrine.catalogue.browse.RenameLog;
import app.vitrine.catalogue.bulk.BulkService;
import app.vitrine.catalogue.presentation.About;
import app.vitrine.catalogue.store.ChangeSource;
import app.vitrine.catalogue.store.ItemWriter;
import app.vitrine.catalogue.store.MakerStore;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lists and tidies a collection's makers. */
@Stateless
@RolesAllowed(Roles.EDITOR)
public class MakerService {
    private static final int PAGE_SIZE = 50;
    private static final int MAX_SUGGESTIONS = 500;
    private static final String SUMMARIES =
            "select m.id, m.name, (select count(*) from item_maker where maker_id = m.id) as items, m.version";

    @PersistenceContext
    private EntityManager em;

    @Inject
    private BulkService bulk;

    @Inject
    private ItemWriter writer;

    @Inject
    private SqlRunner sql;

    @Inject
    private CollectionService collections;

    @Inject
    private MakerStore store;

    @Inject
    private RenameLog renames;

    @Inject
    private AuditLog audit;

    /** Names to offer while one types: all of them, or the most used where there are very many. */
    @TransactionAttribute(SUPPORTS)
    public List<String> suggestions(CollectionDefinition collection) {
        return sql.texts(Sql.of("""
                        select name from (
                            select name, sort_key from maker m where collection_id = ?
                            order by (select count(*) from item_maker where maker_id = m.id) desc, id desc limit ?
                        ) order by sort_key""", collection.id(), MAX_SUGGESTIONS));
    }

    /** Those whose name holds {@code text}. Their counts include hidden and trashed items. */
    @TransactionAttribute(SUPPORTS)
    public Slice<MakerSummary> list(CollectionDefinition collection, String text, int page) {
        Sql from = Sql.of(
                "from maker m where collection_id = ? and instr(search_key, ?)",
                collection.id(),
                TextKeys.search(text));
        return sql.slice(
                MakerSummary.class,
                Sql.of("select count(*)").add(from),
                Sql.of(SUMMARIES).add(from).add("order by sort_key, id"),
                page,
                PAGE_SIZE);
    }

    @TransactionAttribute(SUPPORTS)
    public MakerSummary get(CollectionDefinition collection, long id) {
        Maker maker = find(collection, id);
        return new MakerSummary(
                id,
                maker.name(),
                sql.number(Sql.of("select count(*) from item_maker where maker_id = ?", id)),
                maker.version());
    }

    /** What introduces the maker of this name. */
    @TransactionAttribute(SUPPORTS)
    public About about(CollectionDefinition collection, String name) {
        return store.find(collection.id(), name).map(Maker::about).orElse(About.NONE);
    }

    public void update(CollectionDefinition collection, long id, long version, String name, About about) {
        Maker maker = find(collection, id);
        maker.requireVersion(version);
        maker.describe(about);
        if (Text.line(name).equals(maker.name())) {
            audit.record(AuditArea.MAKER, AuditAction.CHANGED, maker.name());
        } else {
            rename(collection, maker, name);
        }
    }

    /** How a name is stored, if it is. */
    @TransactionAttribute(SUPPORTS)
    public Optional<String> spelling(CollectionDefinition collection, String name) {
        return store.find(collection.id(), name).map(Maker::name);
    }

    public long add(CollectionDefinition collection, String name) {
        new Problems()
                .addIf(store.find(collection.id(), name).isPresent(), "name", Message.of("maker.name.taken"))
                .throwIfAny();
        audit.record(AuditArea.MAKER, AuditAction.CREATED, name);
        Maker maker = new Maker(em.find(ItemCollection.class, collection.id()), name);
        em.persist(maker);
        em.flush();
        return maker.id();
    }

    public void rename(CollectionDefinition collection, long id, long version, String name) {
        Maker maker = find(collection, id);
        maker.requireVersion(version);
        rename(collection, maker, name);
    }

    /** Its items get new versions: an open form still holds the old name, and saving it would recreate that maker. */
    private void rename(CollectionDefinition collection, Maker maker, String name) {
        long id = maker.id();
        String old = maker.name();
        boolean taken = store.find(collection.id(), name)
                .filter(other -> other.id() != id)
                .isPresent();
        new Problems().addIf(taken, "name", Message.of("maker.name.takenMerge")).throwIfAny();
        audit.record(AuditArea.MAKER, AuditAction.CHANGED, maker.name() + " → " + name);
        renames.addMaker(collection, maker.name(), Text.line(name));
        maker.rename(name);
        if (!maker.name().equals(old)) {
            writer.follow(
                    collections.get(collection.id()),
                    itemsOf(id),
                    ChangeSource.MAKER_RENAMED,
                    item -> item.withMakerReplaced(maker.name(), old));
        }
    }

    /**
     * Gives one maker's items to another as a bulk edit, and deletes the first. Returns the other's name as it is
     * stored.
     */
    public String merge(CollectionDefinition collection, long id, String targetName) {
        Maker maker = find(collection, id);
        Maker target = store.find(collection.id(), targetName)
                .filter(other -> other.id() != id)
                .orElseThrow(() -> new InvalidException(Map.of("target", Message.of("maker.merge.unknown"))));

        if (target.about().equals(About.NONE)) {
            target.describe(maker.about());
        }
        bulk.changeItems(
                collection,
                itemsOf(id),
                Message.of("maker.merged", maker.name(), target.name()),
                item -> item.withMakerReplaced(maker.name(), target.name()));
        audit.record(AuditArea.MAKER, AuditAction.DELETED, maker.name() + " → " + target.name());
        renames.addMaker(collection, maker.name(), target.name());
        em.remove(find(collection, id));
        return target.name();
    }

    public void delete(CollectionDefinition collection, long id) {
        MakerSummary maker = get(collection, id);
        if (maker.items() > 0) {
            throw new InvalidException(
                    Message.of("maker.inUse", maker.name(), collection.labels().count(maker.items())));
        }
        audit.record(AuditArea.MAKER, AuditAction.DELETED, maker.name());
        em.remove(find(collection, id));
    }

    private List<Long> itemsOf(long id) {
        return sql.numbers(Sql.of("select item_id from item_maker where maker_id = ? order by 1", id));
    }

    private Maker find(CollectionDefinition collection, long id) {
        Maker maker = em.find(Maker.class, id);
        if (maker == null || maker.collectionId() != collection.id()) {
            throw new NotFoundException();
        }
        return maker;
    }
}
