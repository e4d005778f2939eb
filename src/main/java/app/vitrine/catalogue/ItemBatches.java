package app.vitrine.catalogue;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.Keys;
import app.vitrine.search.SearchIndex;
import app.vitrine.search.SearchKind;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes items by the hundred, for services that have checked the caller. Pictures are left as they are. */
@Stateless
@TransactionAttribute(MANDATORY)
public class ItemBatches {
    private static final String WITH_MAKER = """
            select row.key, row.value as cells, m.id as maker_id, coalesce(m.sort_key, '') as maker_sort_key
            from json_each(?) row
            left join maker m on m.collection_id = ? and m.name_key = row.value ->> 1""";

    @Inject
    private SqlRunner sql;

    @Inject
    private ItemParts parts;

    @Inject
    private ItemIndex itemIndex;

    @Inject
    private SearchIndex searchIndex;

    /** Gives their ids, in order. */
    public List<Long> add(CollectionDefinition collection, List<ItemContent> items) {
        addMakers(collection, items);
        long last = sql.number(Sql.of("select coalesce(max(id), 0) from item"));
        sql.execute(Sql.of("""
                insert into item (version, collection_id, maker_id, maker_sort_key,
                  name, sort_key, published, image_url, description, description_html)
                select 1, ?, maker_id, maker_sort_key,
                  cells ->> 2, cells ->> 3, cells ->> 4, cells ->> 5, cells ->> 6, cells ->> 7
                from (""", collection.id())
                .add(
                        WITH_MAKER,
                        Sql.json(items.stream().map(item -> cells(0, item)).toList()),
                        collection.id())
                .add(") order by key"));
        List<Long> ids = sql.numbers(Sql.of("select id from item where id > ? order by id", last));
        Map<Long, ItemContent> byId = new LinkedHashMap<>();
        IntStream.range(0, ids.size()).forEach(at -> byId.put(ids.get(at), items.get(at)));
        storeParts(collection, byId);
        return ids;
    }

    /** Each gets its next version. */
    public void update(CollectionDefinition collection, Map<Long, ItemContent> items) {
        addMakers(collection, items.values());
        List<List<Object>> rows = items.entrySet().stream()
                .map(item -> cells(item.getKey(), item.getValue()))
                .toList();
        sql.execute(Sql.of("""
                update item set version = version + 1,
                  maker_id = changed.maker_id, maker_sort_key = changed.maker_sort_key,
                  name = cells ->> 2, sort_key = cells ->> 3, published = cells ->> 4,
                  image_url = cells ->> 5, description = cells ->> 6, description_html = cells ->> 7
                from (""")
                .add(WITH_MAKER, Sql.json(rows), collection.id())
                .add(") changed where item.id = cells ->> 0"));
        storeParts(collection, items);
    }

    public void delete(List<Long> ids) {
        sql.execute(Sql.of("delete from item where id in").add(Sql.list(ids)));
        searchIndex.remove(SearchKind.ITEM, ids);
    }

    /** The first spelling of a name is the one that is kept. */
    private void addMakers(CollectionDefinition collection, Collection<ItemContent> items) {
        Map<String, List<String>> makers = new LinkedHashMap<>();
        items.stream()
                .map(item -> item.draft().maker())
                .filter(name -> !name.isEmpty())
                .forEach(name -> makers.computeIfAbsent(
                        Keys.identity(name), key -> List.of(name, key, Keys.search(name), Keys.sort(name))));
        String insert = """
                insert into maker (version, collection_id, name, name_key, search_key, sort_key)
                select 1, ?, value ->> 0, value ->> 1, value ->> 2, value ->> 3 from json_each(?)
                where not exists (select 1 from maker where collection_id = ? and name_key = value ->> 1)""";
        sql.execute(Sql.of(insert, collection.id(), Sql.json(makers.values()), collection.id()));
    }

    private void storeParts(CollectionDefinition collection, Map<Long, ItemContent> items) {
        Map<Long, ItemValues> values = new LinkedHashMap<>();
        items.forEach((id, item) -> values.put(id, item.values()));
        parts.replaceValues(collection.fields(), values);
        itemIndex.refresh(collection, List.copyOf(items.keySet()));
    }

    private static List<Object> cells(long id, ItemContent item) {
        ItemDraft draft = item.draft();
        return List.of(
                id,
                Keys.identity(draft.maker()),
                draft.name(),
                Keys.sort(draft.name()),
                draft.published(),
                draft.imageUrl(),
                item.description().source(),
                item.description().html());
    }
}
