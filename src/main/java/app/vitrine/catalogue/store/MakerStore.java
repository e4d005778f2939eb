package app.vitrine.catalogue.store;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemCollection;
import app.vitrine.catalogue.Maker;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.TextKeys;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds a collection's makers by name, whatever the case and spacing, and adds those that are new. */
@ServiceHelper
public class MakerStore {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private SqlRunner sql;

    public Optional<Maker> find(long collectionId, String name) {
        return find(collectionId, List.of(TextKeys.identity(name))).values().stream()
                .findFirst();
    }

    /** By {@link TextKeys#identity}. A new maker keeps the first of its spellings. */
    Map<String, Maker> findOrAdd(CollectionDefinition collection, List<Item> items) {
        long collectionId = collection.id();
        Map<String, String> spellings = new LinkedHashMap<>();
        items.stream()
                .flatMap(item -> item.makers().stream())
                .forEach(name -> spellings.putIfAbsent(TextKeys.identity(name), name));
        Map<String, Maker> makers = new HashMap<>();
        Batches.of(List.copyOf(spellings.keySet())).forEach(keys -> makers.putAll(find(collectionId, keys)));
        spellings.forEach((key, name) -> makers.computeIfAbsent(key, missing -> {
            Maker maker = new Maker(em.find(ItemCollection.class, collectionId), name);
            em.persist(maker);
            return maker;
        }));
        em.flush();
        // Otherwise a long import would keep every maker in memory, and check each for changes before every statement.
        makers.values().forEach(em::detach);
        return makers;
    }

    /** Derives all sort keys again. */
    void updateKeys() {
        record Named(long id, String name) {}
        for (List<Named> batch : Batches.of(sql.list(Named.class, Sql.of("select id, name from maker")))) {
            sql.execute(Sql.of("update maker set sort_key = derived.name from")
                    .add(Sql.table(
                            Named.class,
                            batch.stream()
                                    .map(row -> new Named(row.id(), TextKeys.title(row.name())))
                                    .toList()))
                    .add("derived where maker.id = derived.id and sort_key <> derived.name"));
        }
    }

    private Map<String, Maker> find(long collectionId, List<String> keys) {
        return em
                .createQuery("select m from Maker m where m.collection.id = :id and m.nameKey in :keys", Maker.class)
                .setParameter("id", collectionId)
                .setParameter("keys", keys)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(Maker::key, maker -> maker, (one, same) -> one));
    }
}
