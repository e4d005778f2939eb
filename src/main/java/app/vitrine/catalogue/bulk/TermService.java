package app.vitrine.catalogue.bulk;

import static jakarta.ejb.TransactionAttributeType.REQUIRED;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.browse.RenameLog;
import app.vitrine.catalogue.browse.ValueCount;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TextKeys;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lists and tidies the values of a terms field. Changing one is a bulk edit of the items that have it. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class TermService {
    private static final int PAGE_SIZE = 50;
    private static final int MAX_SUGGESTIONS = 2000;

    @Inject
    private SqlRunner sql;

    @Inject
    private CollectionService collections;

    @Inject
    private RenameLog renames;

    @Inject
    private BulkService bulk;

    /** Terms to offer while one types: all of them, or the most used. None for a field of another type. */
    public List<String> suggestions(FieldDefinition field) {
        return field.type() != FieldType.TERMS
                ? List.of()
                : sql.texts(Sql.of("select value from (")
                        .add(counts(field, ""))
                        .add("order by items desc limit ?) order by sort_value", MAX_SUGGESTIONS));
    }

    /** Those that hold {@code text}. Their counts include hidden and trashed items. */
    public Slice<ValueCount> list(FieldDefinition field, String text, int page) {
        Sql found = counts(field, text);
        return sql.slice(
                ValueCount.class,
                Sql.of("select count(*) from (").add(found).add(")"),
                found.add("order by sort_value"),
                page,
                PAGE_SIZE);
    }

    public List<Long> itemsWith(FieldDefinition field, String term) {
        return sql.numbers(Sql.of(
                "select distinct item_id from item_value where field_id = ? and sort_value = ? order by 1",
                field.id(),
                field.sortValue(term)));
    }

    /**
     * Puts what was typed in a term's place: a new spelling, another term, several, or nothing. Returns that in words.
     */
    @TransactionAttribute(REQUIRED)
    public Message replace(CollectionDefinition collection, FieldDefinition field, String term, String typed) {
        collections.requireUnchanged(collection);
        List<String> others = field.parse(ValueLists.split(typed, List.of(term)))
                .orElseThrow(() ->
                        new InvalidException(Map.of("name", field.valueType().expectation(field))));
        List<Long> ids = itemsWith(field, term);
        String count = collection.labels().count(ids.size());
        Message done = others.isEmpty()
                ? Message.of("term.removed", term, count)
                : Message.of("term.replaced", term, ValueLists.join(others), count);
        renames.addTerm(collection, field, term, others);
        bulk.changeValues(
                collection,
                field,
                ids,
                done,
                stored -> ValueLists.tidy(stored.stream()
                        .flatMap(value -> field.sortValue(value).equals(field.sortValue(term))
                                ? others.stream()
                                : Stream.of(value))
                        .toList()));
        return done;
    }

    private static Sql counts(FieldDefinition field, String text) {
        return Sql.of("select value, count(*) as items, sort_value from item_value")
                .add(
                        "where field_id = ? and instr(sort_value, ?) group by sort_value",
                        field.id(),
                        TextKeys.sort(text));
    }
}
