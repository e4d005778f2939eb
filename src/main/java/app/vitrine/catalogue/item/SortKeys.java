package app.vitrine.catalogue.item;

import app.vitrine.catalogue.ItemRows;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.site.IndexOutdated;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;

/** Derives the sort keys of items and makers again, as they depend on the site's language. */
@ServiceHelper
public class SortKeys {
    @Inject
    private SqlRunner sql;

    private record Named(long id, String name) {}

    public void refresh(@Observes IndexOutdated event) {
        refresh("maker");
        refresh("item");
        sql.execute(Sql.of("update item set maker_sort_key = coalesce(" + ItemRows.FIRST_MAKER_KEY + ", '')"));
    }

    private void refresh(String table) {
        for (List<Long> batch : Batches.of(sql.numbers(Sql.of("select id from " + table)))) {
            List<Named> keys = sql
                    .list(
                            Named.class,
                            Sql.of("select id, name from " + table + " where id in")
                                    .add(Sql.list(batch)))
                    .stream()
                    .map(row -> new Named(row.id(), TextKeys.title(row.name())))
                    .toList();
            sql.execute(Sql.of("update " + table + " set sort_key = derived.name from")
                    .add(Sql.table(Named.class, keys))
                    .add("derived where " + table + ".id = derived.id and sort_key <> derived.name"));
        }
    }
}
