package app.vitrine.catalogue;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.TextKeys;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a collection's makers by name, whatever the case and spacing, and adds those that are new. */
@ServiceHelper
public class MakerStore {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private SqlRunner sql;

    private record Link(long itemId, long makerId, int position) {}

    public Optional<Maker> find(long collectionId, String name) {
        return find(collectionId, List.of(TextKeys.identity(name))).values().stream()
                .findFirst();
    }

    /** Gives items their makers, by item id. */
    public void assign(long collectionId, Map<Long, List<String>> names) {
        Map<String, Maker> byKey = findOrAdd(
                collectionId, names.values().stream().flatMap(List::stream).toList());
        List<Link> links = new ArrayList<>();
        names.forEach((item, own) -> IntStream.range(0, own.size())
                .forEach(at -> links.add(new Link(
                        item,
                        requireNonNull(byKey.get(TextKeys.identity(own.get(at))))
                                .id(),
                        at))));
        // Otherwise a long import would keep every maker in memory, and check each for changes before every statement.
        byKey.values().forEach(em::detach);
        sql.execute(Sql.of("delete from item_maker where item_id in").add(Sql.list(names.keySet())));
        sql.execute(
                Sql.of("insert into item_maker (item_id, maker_id, position) select item_id, maker_id, position from")
                        .add(Sql.table(Link.class, links)));
    }

    /** By {@link TextKeys#identity}. A new maker keeps the first of its spellings. */
    private Map<String, Maker> findOrAdd(long collectionId, List<String> names) {
        Map<String, String> spellings = new LinkedHashMap<>();
        names.forEach(name -> spellings.putIfAbsent(TextKeys.identity(name), name));
        Map<String, Maker> makers = new HashMap<>();
        Batches.of(List.copyOf(spellings.keySet())).forEach(keys -> makers.putAll(find(collectionId, keys)));
        spellings.forEach((key, name) -> makers.computeIfAbsent(key, missing -> {
            Maker maker = new Maker(em.find(ItemCollection.class, collectionId), name);
            em.persist(maker);
            return maker;
        }));
        em.flush();
        return makers;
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
