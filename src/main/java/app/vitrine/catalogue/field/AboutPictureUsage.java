package app.vitrine.catalogue.field;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.Reader;
import app.vitrine.media.PictureUsage;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.web.http.Address;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;

/** The pictures that introduce collections and makers. A maker's owner id is its own, negated. */
@ServiceHelper
public class AboutPictureUsage implements PictureUsage {
    private static final String COLLECTION_LEVEL = Visibility.levelIn("visibility");

    /** A maker is known only to those who can open one of its items. */
    private static final String MAKER_LEVEL =
            "(select coalesce(min(" + Reader.ITEM_LEVEL + "), " + Visibility.STAFF.level() + ")"
                    + " from item_maker cross join item i on i.id = item_id where maker_id = maker.id)";

    @Inject
    private SqlRunner sql;

    @Override
    public Sql attached() {
        return Sql.of("select id as owner_id, picture_id, " + COLLECTION_LEVEL + " as audience")
                .add("from collection where picture_id is not null")
                .add("union all select -id, picture_id, " + MAKER_LEVEL + " from maker where picture_id is not null");
    }

    @Override
    public Sql texts() {
        return Sql.of("select id as owner_id, about as text, " + COLLECTION_LEVEL + " as audience from collection")
                .add("union all select -id, about, " + MAKER_LEVEL + " from maker where about <> ''");
    }

    @Override
    public Map<Long, Use> describe(Collection<Long> ownerIds) {
        record Owner(long id, String title, String slug) {}
        Sql query = Sql.of("""
                select * from (select id, items_word as title, slug from collection
                  union all select -m.id, m.name, c.slug from maker m join collection c on c.id = m.collection_id)
                where id in""").add(Sql.list(ownerIds));
        return sql.list(Owner.class, query).stream()
                .collect(Collectors.toMap(
                        Owner::id,
                        owner -> new Use(
                                owner.title(),
                                owner.id() > 0
                                        ? "/admin/collections/" + owner.id()
                                        : "/admin/catalogue/" + Address.encode(owner.slug()) + "/makers/"
                                                + -owner.id())));
    }
}
