package app.vitrine.catalogue;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Memo;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.Problems;
import app.vitrine.search.SearchIndex;
import app.vitrine.search.SearchKind;
import app.vitrine.site.Act;
import app.vitrine.site.Area;
import app.vitrine.site.Audit;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Changes all the items that a query finds, in one transaction. Each method gives how many they were. */
@Stateless
@RolesAllowed(Roles.EDITOR)
public class BulkService {
    private static final int LOGGED_IDS = 20;

    @Inject
    private SqlRunner sql;

    @Inject
    private CollectionService collections;

    @Inject
    private ItemParts parts;

    @Inject
    private ItemBatches batches;

    @Inject
    private ItemIndex itemIndex;

    @Inject
    private SearchIndex searchIndex;

    @Inject
    private Audit audit;

    @Inject
    private Memo memo;

    public int apply(ItemQuery query, BulkAction action) {
        List<Long> ids = ids(query);
        sql.execute(Sql.of("update item set " + action.assignment() + ", version = version + 1 where id in")
                .add(Sql.list(ids)));
        List<Long> visible = sql.numbers(Sql.of("select id from item where published and not trashed and id in")
                .add(Sql.list(ids)));
        searchIndex.setVisible(SearchKind.ITEM, ids, false);
        searchIndex.setVisible(SearchKind.ITEM, visible, true);
        record(
                Map.of(BulkAction.TRASH, Act.TRASHED, BulkAction.RESTORE, Act.RESTORED)
                        .getOrDefault(action, Act.CHANGED),
                query,
                ids,
                action.label());
        return ids.size();
    }

    public int setField(ItemQuery query, FieldDefinition field, List<String> typed) {
        collections.requireUnchanged(query.collection());
        Problems problems = new Problems();
        ItemValues values = ItemValues.of(field, field.read(typed, problems));
        problems.throwIfAny();
        List<Long> ids = ids(query);
        for (List<Long> batch : Batches.of(ids)) {
            parts.replaceValues(List.of(field), batch.stream().collect(Collectors.toMap(id -> id, id -> values)));
        }
        sql.execute(Sql.of("update item set version = version + 1 where id in").add(Sql.list(ids)));
        itemIndex.refresh(query.collection(), ids);
        record(Act.CHANGED, query, ids, field.label());
        return ids.size();
    }

    /** Deletes for good, and only from the trash. */
    public int purge(ItemQuery query) {
        List<Long> ids = query.scope() == Scope.TRASH ? ids(query) : List.of();
        batches.delete(ids);
        record(Act.DELETED, query, ids, "");
        return ids.size();
    }

    private void record(Act act, ItemQuery query, List<Long> ids, String detail) {
        if (!ids.isEmpty()) {
            audit.record(
                    Area.ITEM,
                    act,
                    detail + " " + query.collection().words().count(ids.size()) + " "
                            + ids.stream().limit(LOGGED_IDS).toList());
        }
    }

    private List<Long> ids(ItemQuery query) {
        return new ItemMatches(query, sql, memo).all().toList();
    }
}
