package app.vitrine.catalogue.item;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.TextKeys;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;

/** Finds the items that have most in common with one. A maker or a value counts for more, the fewer items share it. */
@Stateless
@PermitAll
@TransactionAttribute(SUPPORTS)
public class RelatedItemService {
    private static final int SHOWN = 4;
    private static final int MAX_COMPARED = 10;

    /** Of the items that share a value, only so many before and after are considered, which bounds the work. */
    private static final int NEAREST = 100;

    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

    /** Published ones of its collection, by the fields that it was read with. */
    public List<ItemSummary> find(ItemSummary item) {
        Stream<Sql> makers = item.makers().stream()
                .map(maker -> Sql.of(
                        "item_maker where maker_id = (select id from maker where collection_id = ? and name_key = ?)",
                        item.collection().id(),
                        TextKeys.identity(maker)));
        Stream<Sql> values = item.collection().fields().stream()
                .filter(field ->
                        field.narrows() && !field.valueType().hasUnit() && field.type() != FieldType.AVAILABILITY)
                .flatMap(field -> item.values().get(field).stream()
                        .map(value -> Sql.of(
                                "item_value where field_id = ? and sort_value = json_extract(?, '$[0]')",
                                field.id(),
                                Sql.json(List.of(field.sortValue(value))))));
        Sql shared = Stream.concat(makers, values)
                .limit(MAX_COMPARED)
                .map(sharing -> weighted(sharing, item.id()))
                .reduce(
                        Sql.of("select 0 as item_id, 0 as weight"),
                        (some, more) -> some.add("union all").add(more));
        return rows.cards(
                item.collection(),
                sql.numbers(Sql.of("select i.id from (select item_id, sum(weight) as score from (")
                        .add(shared)
                        .add(") group by item_id) cross join item i on i.id = item_id where")
                        .add(item.collection().isListed())
                        .add("order by score desc, abs(i.id - ?), i.id limit ?", item.id(), SHOWN)));
    }

    private static Sql weighted(Sql sharing, long id) {
        return Sql.of("select item_id, 1 / sqrt(count(*) over ()) from (select * from (select item_id from")
                .add(sharing)
                .add("and item_id < ? order by item_id desc limit ?)", id, NEAREST)
                .add("union all select * from (select item_id from")
                .add(sharing)
                .add("and item_id > ? order by item_id limit ?))", id, NEAREST);
    }
}
