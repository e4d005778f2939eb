package app.vitrine.catalogue.item;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/** The items that the owner has picked for the home page. */
@Stateless
@RolesAllowed(Roles.EDITOR)
public class FeaturedItemService {
    private static final int MAX_FEATURED = 12;

    @Inject
    private SqlRunner sql;

    @TransactionAttribute(SUPPORTS)
    public boolean isFeatured(long itemId) {
        return sql.number(Sql.of("select count(*) from featured_item where item_id = ?", itemId)) > 0;
    }

    /** When the home page is full, the item that has been there longest makes room. */
    public void feature(long itemId) {
        sql.execute(Sql.of("insert or ignore into featured_item (item_id) select id from item where id = ?", itemId));
        sql.execute(Sql.of(
                "delete from featured_item where id in (select id from featured_item order by id desc limit"
                        + " -1 offset ?)",
                MAX_FEATURED));
    }

    public void remove(long itemId) {
        sql.execute(Sql.of("delete from featured_item where item_id = ?", itemId));
    }
}
