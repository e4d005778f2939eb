package app.vitrine.catalogue.browse;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.TextKeys;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Collectors;

/** Writes and reads a collection's {@link Renames}. */
@ServiceHelper
public class RenameLog {
    @Inject
    private SqlRunner sql;

    public void addMaker(CollectionDefinition collection, String old, String now) {
        add(collection, 0, TextKeys.identity(old), List.of(now));
    }

    public void addTerm(CollectionDefinition collection, FieldDefinition field, String old, List<String> now) {
        add(collection, field.id(), TextKeys.sort(old), now);
    }

    /** An old name that is in use again, as after an undo, stands for itself. */
    public Renames of(CollectionDefinition collection) {
        record Row(long fieldId, String oldKey, String newNames) {}
        return new Renames(sql.list(Row.class, Sql.of("""
                        select coalesce(field_id, 0) as field_id, old_key, new_names from renamed r
                        where collection_id = ? and not iif(field_id is null,
                          exists (select 1 from maker where collection_id = r.collection_id and name_key = old_key),
                          exists (select 1 from item_value where field_id = r.field_id and sort_value = old_key))
                        order by id""", collection.id())).stream()
                .collect(Collectors.groupingBy(
                        Row::fieldId,
                        Collectors.toMap(
                                Row::oldKey, row -> row.newNames().lines().toList(), (older, newer) -> newer))));
    }

    private void add(CollectionDefinition collection, long fieldId, String oldKey, List<String> now) {
        sql.execute(Sql.of(
                "insert into renamed (collection_id, field_id, old_key, new_names) values (?, nullif(?, 0), ?, ?)",
                collection.id(),
                fieldId,
                oldKey,
                String.join("\n", now)));
    }
}
