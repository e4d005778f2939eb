package app.vitrine.catalogue.item;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.Reader;
import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.media.PictureUsage;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.web.http.Address;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;

/** The pictures of items in any state, and those that undoing an import or a bulk edit would bring back. */
@ServiceHelper
public class ItemPictureUsage implements PictureUsage {
    @Inject
    private SqlRunner sql;

    @Override
    public Sql attached() {
        return Sql.of("select item_id as owner_id, picture_id, " + Reader.ITEM_LEVEL + " as audience")
                .add("from item_picture cross join item i on i.id = item_id");
    }

    @Override
    public Sql texts() {
        String description = "(select " + Visibility.levelIn("description_visibility")
                + " from collection where id = i.collection_id)";
        String item = "(select " + Reader.ITEM_LEVEL + " from item i where id = item_id)";
        String field = "(select iif(instr(options, 'PRIVATE'), 2, instr(options, 'MEMBERS') > 0)"
                + " from field where id = field_id)";
        return Sql.of("select id as owner_id, description as text,")
                .add("max(" + Reader.ITEM_LEVEL + ", " + description + ") as audience from item i")
                .add("union all select id, image_url, " + Reader.ITEM_LEVEL + " from item i")
                .add("union all select item_id, value, max(" + item + ", " + field + ") from item_value")
                .add("union all select item_id, earlier, ? from item_change", Visibility.STAFF.level())
                .add("where coalesce(import_id, bulk_edit_id) is not null");
    }

    @Override
    public Map<Long, Use> describe(Collection<Long> ownerIds) {
        Sql query = Sql.of("""
                select i.id, %s as makers, i.name, c.slug, c.titles from item i
                join collection c on c.id = i.collection_id
                where i.id in""".formatted(ItemRows.MAKERS)).add(Sql.list(ownerIds));
        record Owner(long id, String makers, String name, String slug, Titles titles) {}
        return sql.list(Owner.class, query).stream()
                .collect(Collectors.toMap(
                        Owner::id,
                        item -> new Use(
                                item.titles()
                                        .of(
                                                ValueLists.join(
                                                        item.makers().lines().toList()),
                                                item.name()),
                                "/admin/catalogue/" + Address.encode(item.slug()) + "/" + item.id())));
    }
}
