package app.vitrine.catalogue;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.database.Slice;
import app.vitrine.platform.text.Keys;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Lists items. A list takes three statements, however many rows it has: the count, the rows, and their values. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class ItemListService {
    private static final String ROWS = "select new app.vitrine.catalogue.ItemRow(i.id, m.name, i.name, i.imageUrl)";
    private static final String FROM = " from Item i left join i.maker m where i.collectionId = :collection";

    @PersistenceContext
    private EntityManager em;

    /** By maker and name. */
    public Slice<ItemSummary> list(CollectionDefinition collection, ItemFilter filter, int page, int pageSize) {
        Map<String, Object> parameters = new HashMap<>(Map.of("collection", collection.id()));
        String from = FROM + conditions(filter, parameters);
        TypedQuery<Long> count = em.createQuery("select count(i)" + from, Long.class);
        TypedQuery<ItemRow> rows =
                em.createQuery(ROWS + from + " order by m.sortKey, m.id, i.sortKey, i.id", ItemRow.class);
        parameters.forEach(count::setParameter);
        parameters.forEach(rows::setParameter);
        Slice<ItemRow> slice = Slice.of(count, rows, page, pageSize);
        return slice.map(summariser(collection, slice.rows()));
    }

    public List<ItemSummary> newest(CollectionDefinition collection, int count) {
        List<ItemRow> rows = em.createQuery(ROWS + FROM + " order by i.id desc", ItemRow.class)
                .setParameter("collection", collection.id())
                .setMaxResults(count)
                .getResultList();
        return rows.stream().map(summariser(collection, rows)).toList();
    }

    public long count(CollectionDefinition collection) {
        return em.createQuery("select count(i) from Item i where i.collectionId = :collection", Long.class)
                .setParameter("collection", collection.id())
                .getSingleResult();
    }

    /** Only parameter names enter the query's text. LOCATE, unlike LIKE, gives "%" and "_" no meaning. */
    private static String conditions(ItemFilter filter, Map<String, Object> parameters) {
        StringBuilder where = new StringBuilder();
        if (!filter.maker().isEmpty()) {
            parameters.put("maker", Keys.identity(filter.maker()));
            where.append(" and m.nameKey = :maker");
        }
        for (String word : filter.words()) {
            String name = "word" + parameters.size();
            String key = Keys.search(word);
            // A word without letter or digit has no key, and is looked for as it stands.
            parameters.put(name, key.isEmpty() ? word : key);
            String column = key.isEmpty() ? "name" : "searchKey";
            where.append(" and (locate(:%1$s, i.%2$s) > 0 or locate(:%1$s, m.%2$s) > 0)".formatted(name, column));
        }
        return where.toString();
    }

    private Function<ItemRow, ItemSummary> summariser(CollectionDefinition collection, List<ItemRow> rows) {
        Map<Long, Map<Long, String>> values = new HashMap<>();
        if (!rows.isEmpty() && !collection.cardFields().isEmpty()) {
            em.createQuery("""
                            select i.id, v.fieldId, v.value from Item i join i.fieldValues v
                            where i.id in :items and v.fieldId in :fields""", Object[].class)
                    .setParameter("items", rows.stream().map(ItemRow::id).toList())
                    .setParameter(
                            "fields",
                            collection.cardFields().stream()
                                    .map(FieldDefinition::id)
                                    .toList())
                    .getResultList()
                    .forEach(value -> values.computeIfAbsent((Long) value[0], item -> new HashMap<>())
                            .put((Long) value[1], (String) value[2]));
        }
        return row -> new ItemSummary(
                row.id(),
                collection,
                requireNonNullElse(row.maker(), ""),
                row.name(),
                row.imageUrl(),
                values.getOrDefault(row.id(), Map.of()));
    }
}
