package app.vitrine.transfer.items;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.transfer.Progress;
import app.vitrine.transfer.files.FileReport;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.GoneAction;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.sheet.SheetRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides what happens to each row of a sheet, a batch at a time. The preview and the import both use it. */
final class ImportPass {
    /** Few enough to be collected as young garbage. */
    private static final int BATCH_ROWS = 250;

    private static final int BATCH_CHARACTERS = 1_000_000;

    private final SheetSurvey survey;
    private final ImportPlan plan;
    private final StoredItems stored;
    private final RowReader reader;
    /** For cells that are read a second time, and must not be reported on twice. */
    private final RowReader quietReader;

    private final int idColumn;
    private final int versionColumn;
    private final RowDoubts doubts;
    private final RowWarnings notes = new RowWarnings();
    private final Map<String, Integer> rowByIdentity = new HashMap<>();
    private final Map<String, Integer> rowsWithTitle = new HashMap<>();
    private final Set<Long> matched = new HashSet<>();

    private final List<Rejection> rejected = new ArrayList<>();
    private final List<SheetRow> batch = new ArrayList<>();
    private int batchCharacters;
    private int conflicts;
    private long digest;
    private ImportCounts counts = ImportCounts.ZERO;

    ImportPass(
            SheetSurvey survey,
            ImportPlan plan,
            CollectionDefinition collection,
            Map<Integer, FieldDefinition> added,
            StoredItems stored) {
        this.survey = survey;
        this.plan = plan;
        this.stored = stored;
        reader = new RowReader(survey, plan, collection, added, stored.renames(), notes);
        quietReader = new RowReader(survey, plan, collection, added, stored.renames(), new RowWarnings());
        idColumn = plan.column(ColumnTarget.ID);
        versionColumn = plan.column(ColumnTarget.VERSION);
        doubts = new RowDoubts(survey, plan, notes);
    }

    /** The report's warnings start with those that are known beforehand. */
    ImportReport run(List<Message> known, Progress progress, Consumer<List<RowResult>> handler) {
        survey.readRows(row -> {
            if (reader.isEmptySlot(row)
                    && !updatesAnItem(row)
                    && survey.fault(row).isEmpty()) {
                notes.add(
                        RowWarnings.Kind.EMPTY_SLOT,
                        "",
                        row.number(),
                        row.filled().get(0).text());
                return;
            }
            batch.add(row);
            row.cells().forEach(cell -> batchCharacters += cell.text().length());
            if (batch.size() == BATCH_ROWS || batchCharacters > BATCH_CHARACTERS) {
                handler.accept(judgeBatch());
                progress.reach(counts.total());
            }
        });
        handler.accept(judgeBatch());
        List<Message> warnings = new ArrayList<>(known);
        warnings.addAll(notes.messages());
        if (conflicts > 0) {
            warnings.add(0, Message.of("import.conflicts", conflicts));
        }
        if (counts.rejected() > rejected.size()) {
            warnings.add(Message.of("import.moreRejected", counts.rejected(), rejected.size()));
        }
        GoneItems gone = gone();
        return new ImportReport(
                counts,
                rejected,
                conflicts,
                plan.gone() == GoneAction.KEEP
                        ? digest
                        : 31 * digest + gone.ids().hashCode(),
                warnings.stream().map(Message::text).toList(),
                gone,
                FileReport.NONE);
    }

    private boolean updatesAnItem(SheetRow row) {
        return !row.cell(idColumn).isEmpty()
                || (plan.key() >= 0
                        && key(row).filter(stored.byKey()::containsKey).isPresent());
    }

    private GoneItems gone() {
        List<Long> ids =
                stored.fromSheet().stream().filter(id -> !matched.contains(id)).toList();
        return new GoneItems(
                ids,
                stored.read(ids.stream().limit(GoneItems.NAMED).toList()).values().stream()
                        .map(item -> item.summary().title())
                        .sorted()
                        .toList());
    }

    private List<RowResult> judgeBatch() {
        List<Optional<Long>> ids = batch.stream().map(this::itemId).toList();
        Map<Long, ItemDetail> items =
                stored.read(ids.stream().flatMap(Optional::stream).toList());
        matched.addAll(items.keySet());
        List<RowResult> results = IntStream.range(0, batch.size())
                .mapToObj(at -> judge(batch.get(at), ids.get(at), items))
                .toList();
        counts = counts.plus(results);
        results.forEach(result -> digest = 31 * digest + effectOf(result));
        RowResult.only(RowResult.Reject.class, results).stream()
                .limit(ImportReport.MAX_LISTED - (long) rejected.size())
                .forEach(result -> rejected.add(result.rejection()));
        batch.clear();
        batchCharacters = 0;
        return results;
    }

    private RowResult judge(SheetRow row, Optional<Long> id, Map<Long, ItemDetail> items) {
        ItemDetail item = id.map(items::get).orElse(null);
        Optional<Rejection> fault = survey.fault(row)
                .filter(layout -> item == null || row.width() > survey.columns().size())
                .map(message -> new Rejection(row.number(), "", message.text()))
                .or(() -> identityFault(row, id, item));
        if (fault.isPresent()) {
            return new RowResult.Reject(row, fault.get());
        }
        try {
            ItemDraft draft = reader.draft(row, item == null ? ItemDraft.BLANK : item.toDraft());
            if (item != null && item.partsChangedBy(draft).isEmpty()) {
                return new RowResult.Keep(row);
            }
            Item content = Item.of(reader.collection, draft);
            if (item != null) {
                return judgeUpdate(row, item, content);
            }
            doubts.noteNew(row, draft);
            return new RowResult.Create(row, content);
        } catch (InvalidException invalid) {
            return new RowResult.Reject(quietReader.unambiguous(row), reader.rejection(row, invalid));
        }
    }

    /** A row from an export must not silently revert what was changed on the site since. */
    private RowResult judgeUpdate(SheetRow row, ItemDetail item, Item content) {
        if (stored.parseId(row.cell(idColumn).line()).isPresent()) {
            String exported = row.cell(versionColumn).line();
            String title = item.summary().title();
            if (exported.isEmpty()) {
                notes.add(RowWarnings.Kind.NO_VERSION, "", row.number(), title);

            } else if (!exported.equalsIgnoreCase(ExportRows.version(item))) {
                if (!plan.overwrite()) {
                    conflicts++;
                    Message reason = Message.of(
                            "import.row.conflict",
                            title,
                            String.join(", ", item.partsChangedBy(content.toDraft(reader.collection))));
                    return new RowResult.Reject(
                            quietReader.unambiguous(row),
                            new Rejection(row.number(), reader.heading(versionColumn), reason.text()));
                }
                notes.add(RowWarnings.Kind.OVERWRITTEN, "", row.number(), title);
            }
        } else if (stored.edited().contains(item.summary().id())) {
            notes.add(RowWarnings.Kind.EDITED, "", row.number(), item.summary().title());
        }
        if (content.published() && !item.summary().published()) {
            notes.add(
                    RowWarnings.Kind.REPUBLISHED,
                    "",
                    row.number(),
                    item.summary().title());
        }
        doubts.noteShape(row);
        return new RowResult.Update(row, item, content);
    }

    private static long effectOf(RowResult result) {
        if (result instanceof RowResult.Update update) {
            return Objects.hash(update.stored().summary().id(), update.stored().version());
        }
        return result instanceof RowResult.Create ? 1 : 0;
    }

    /** Call once for each row, in order. */
    private Optional<Long> itemId(SheetRow row) {
        return stored.parseId(row.cell(idColumn).line())
                .or(() -> key(row).flatMap(key -> {
                    if (plan.key() == ImportPlan.BY_TITLE) {
                        return stored.nth(key, rowsWithTitle.merge(key, 1, Integer::sum) - 1);
                    }
                    matched.addAll(stored.byKey().getOrDefault(key, List.of()));
                    return stored.only(key);
                }));
    }

    private Optional<String> key(SheetRow row) {
        return plan.key() == ImportPlan.NONE
                ? Optional.empty()
                : Optional.of(quietReader.key(row)).filter(key -> !key.isEmpty());
    }

    /** A row must name at most one item, and no other row the same one. */
    private Optional<Rejection> identityFault(SheetRow row, Optional<Long> id, @Nullable ItemDetail item) {
        boolean byId = stored.parseId(row.cell(idColumn).line()).isPresent();
        Integer earlier = (item == null
                        ? key(row).filter(any -> plan.key() != ImportPlan.BY_TITLE)
                                .map(key -> " " + key)
                        : id.map(String::valueOf))
                .map(identity -> rowByIdentity.putIfAbsent(identity, row.number()))
                .orElse(null);
        Message fault = null;
        if (id.equals(Optional.of(StoredItems.SEVERAL))) {
            fault = Message.of("import.row.severalItems");
        } else if (earlier != null) {
            fault = Message.of(byId ? "import.row.sameId" : "import.row.sameKey", earlier);
        } else if (item != null && item.summary().trashed()) {
            fault = Message.of("import.row.trashed");
        }
        return Optional.ofNullable(fault)
                .map(message ->
                        new Rejection(row.number(), reader.heading(byId ? idColumn : plan.key()), message.text()));
    }
}
