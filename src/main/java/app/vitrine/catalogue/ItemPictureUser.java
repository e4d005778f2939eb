package app.vitrine.catalogue;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.media.PictureUser;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.web.Address;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;

/** Tells the media library which pictures the items show. An item in the trash still needs its own. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class ItemPictureUser implements PictureUser {
    @Inject
    private SqlRunner sql;

    @Override
    public Sql usedPictureIds() {
        return Sql.of("select picture_id from item_picture");
    }

    @Override
    public List<Use> uses(List<Long> pictureIds, int limit) {
        Sql query = Sql.of("""
                        select p.picture_id, m.name as maker, i.name, c.slug, i.id from (
                            select picture_id, item_id, row_number()
                            over (partition by picture_id order by item_id) as place
                            from item_picture where picture_id in""").add(Sql.list(pictureIds)).add("""
                        ) p join item i on i.id = p.item_id join collection c on c.id = i.collection_id
                        left join maker m on m.id = i.maker_id where p.place <= ? order by i.id""", limit);
        return sql.rows(query).stream()
                .map(row -> new Use(
                        row.number(0),
                        ItemSummary.title(row.text(1), row.text(2)),
                        "/admin/catalogue/" + Address.encode(row.text(3)) + "/" + row.number(4)))
                .toList();
    }
}
