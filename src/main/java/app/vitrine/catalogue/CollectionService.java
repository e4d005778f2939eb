package app.vitrine.catalogue;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the collections and their fields. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class CollectionService {
    @PersistenceContext
    private EntityManager em;

    public List<CollectionDefinition> all() {
        Map<Long, List<FieldDefinition>> fields =
                em.createQuery("select f from Field f order by f.position", Field.class).getResultList().stream()
                        .collect(Collectors.groupingBy(
                                Field::collectionId,
                                Collectors.mapping(Field::definition, Collectors.toUnmodifiableList())));
        return em
                .createQuery("select c from ItemCollection c order by c.id", ItemCollection.class)
                .getResultList()
                .stream()
                .map(collection -> collection.definition(fields.getOrDefault(collection.id(), List.of())))
                .toList();
    }
}
