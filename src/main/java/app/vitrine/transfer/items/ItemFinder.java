package app.vitrine.transfer.items;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.browse.RenameLog;
import app.vitrine.catalogue.store.ChangeSource;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.GoneAction;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.items.survey.StockNumbers;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Looks up the stored items that a sheet's rows may stand for. */
@ServiceHelper
public class ItemFinder {
    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

    @Inject
    private RenameLog renames;

    @Inject
    private ImportLog log;

    @Inject
    private ExportMark exportMark;

    StoredItems forPlan(SheetSurvey survey, ImportPlan plan, CollectionDefinition collection) {
        return new StoredItems(
                exportMark.get(),
                keys(survey, plan, collection),
                fromSheet(survey, plan),
                edited(collection),
                renames.of(collection),
                ids -> rows.details(collection, ids));
    }

    /** The share of a sheet's first names that a collection has items of, from 0 to 1. */
    double shareOfKnownNames(SheetSurvey survey, ImportPlan plan) {
        CollectionDefinition collection = plan.destination().existing();
        if (collection == null || plan.nameColumns().isEmpty()) {
            return 0;
        }
        PartReader reader = new PartReader(survey, plan, collection, new RowWarnings());
        Set<String> names = new HashSet<>();
        survey.readFirstRows(row -> names.add(TextKeys.title(reader.name(row, ItemDraft.BLANK))));
        return (double) sql.number(Sql.of(
                                "select count(distinct sort_key) from item where collection_id = ? and trashed = 0",
                                collection.id())
                        .add("and sort_key in")
                        .add(Sql.list(names)))
                / Math.max(1, names.size());
    }

    private Set<Long> edited(CollectionDefinition collection) {
        return Set.copyOf(sql.numbers(Sql.of(
                        "select id from item where collection_id = ? and version > 1", collection.id())
                .add("and (select source from item_change where item_id = item.id and source not in")
                .add(Sql.list(ChangeSource.INDIRECT.stream().map(Enum::name).toList()))
                .add("order by id desc limit 1)")
                .add("not in (?, ?)", ChangeSource.IMPORT.name(), ChangeSource.UNDO.name())));
    }

    private Map<String, List<Long>> keys(SheetSurvey survey, ImportPlan plan, CollectionDefinition collection) {
        if (plan.key() == ImportPlan.NONE) {
            return Map.of();
        }
        boolean byTitle = plan.key() == ImportPlan.BY_TITLE;
        String makers = byTitle && plan.column(ColumnTarget.MAKER) != ImportPlan.NONE ? ItemRows.MAKERS : "''";
        Sql keys = (byTitle ? Optional.<FieldDefinition>empty() : plan.existingField(plan.key()))
                .map(field -> Sql.of(
                        "select id, value, '' as makers from item_value join item on id = item_id where field_id = ?",
                        field.id()))
                .orElseGet(() -> Sql.of(
                        "select id, name as value, " + makers + " as makers from item i where collection_id = ?",
                        collection.id()));
        record Key(long id, String value, String makers) {}
        return sql.list(Key.class, keys.add("and not trashed order by id")).stream()
                .collect(Collectors.groupingBy(
                        key -> byTitle
                                ? StoredItems.titleKey(key.makers().lines().toList(), key.value())
                                : TextKeys.identity(
                                        StockNumbers.in(survey.headings().get(plan.key()), key.value())
                                                .get(0)),
                        Collectors.mapping(Key::id, Collectors.toList())));
    }

    /**
     * None for an export or a file of rejected rows, which need not list every item. Hidden items have been dealt with.
     */
    private List<Long> fromSheet(SheetSurvey survey, ImportPlan plan) {
        CollectionDefinition collection = plan.destination().existing();
        if (collection == null
                || plan.key() == ImportPlan.NONE
                || survey.isExport()
                || survey.headings().contains(Headings.PROBLEM)) {
            return List.of();
        }
        List<Long> imports = log.sheetsOf(collection).stream()
                .filter(sheet -> sheet.resembles(survey))
                .flatMap(sheet -> sheet.importIds().stream())
                .toList();
        return sql.numbers(Sql.of("select distinct item_id from item_change join item on item.id = item_id where"
                        + " import_id in")
                .add(Sql.list(imports))
                .add("and not trashed" + (plan.gone() == GoneAction.TRASH ? "" : " and published") + " order by 1"));
    }
}
