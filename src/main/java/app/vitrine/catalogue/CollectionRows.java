package app.vitrine.catalogue;

import app.vitrine.platform.ServiceHelper;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;

/** Reads collections as staff see them. */
@ServiceHelper
public class CollectionRows {
    @PersistenceContext
    private EntityManager em;

    public List<CollectionDefinition> allForStaff() {
        return em
                .createQuery(
                        "select c from ItemCollection c left join fetch c.fields order by c.id", ItemCollection.class)
                .getResultList()
                .stream()
                .distinct()
                .map(ItemCollection::definition)
                .toList();
    }
}
