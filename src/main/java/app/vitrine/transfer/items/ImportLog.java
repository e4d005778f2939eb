package app.vitrine.transfer.items;

import app.vitrine.account.CurrentUser;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.text.Dates;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.site.SiteService;
import app.vitrine.transfer.files.FileReport;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.plan.Mapping;
import app.vitrine.transfer.items.plan.PastSheet;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.sheet.Cell;
import jakarta.inject.Inject;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Records imports as they are made: what they did, what they refused, and what undoing them needs. */
@ServiceHelper
public class ImportLog {
    private static final Jsonb JSON = JsonbBuilder.create();
    private static final int MAX_FILENAME_LENGTH = 100;

    @Inject
    private SqlRunner sql;

    @Inject
    private SiteService sites;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Clock clock;

    /** An import in progress. Makers with a higher id than {@code lastMaker} were added by it. */
    public record Entry(long id, long lastMaker) {}

    /** {@code cells} is a JSON list. */
    public record RejectedRow(int rowNumber, String heading, String message, String cells) {}

    public static List<String> texts(String json) {
        return List.of(JSON.fromJson(json, String[].class));
    }

    /** For an import of files alone. */
    public Entry begin(String name, CollectionDefinition collection) {
        sql.execute(Sql.of(
                """
                insert into import (collection_id, imported_at, username, filename, fingerprint, new_collection,
                                    new_fields, headings)
                values (?, ?, ?, ?, '', 0, '[]', '[]')""",
                collection.id(),
                clock.millis(),
                currentUser.getUsername(),
                Text.shorten(name, MAX_FILENAME_LENGTH)));
        return new Entry(
                sql.number(Sql.of("select max(id) from import")),
                sql.number(Sql.of("select coalesce(max(id), 0) from maker")));
    }

    public Entry begin(
            SheetSurvey survey,
            ImportPlan plan,
            CollectionDefinition collection,
            Map<Integer, FieldDefinition> added,
            boolean previewed) {
        Entry entry = begin(survey.file().name(), collection);
        boolean ownFormat = survey.isExport() || survey.listsOwnFiles();
        sql.execute(Sql.of(
                        "update import set fingerprint = ?, new_collection = ?, new_fields = ?, headings = ?,",
                        survey.fingerprint(),
                        plan.destination().existing() == null,
                        Sql.json(
                                added.values().stream().map(FieldDefinition::id).toList()),
                        Sql.json(survey.headings()))
                .add(
                        "mapping = ? where id = ?",
                        ownFormat
                                ? ""
                                : JSON.toJson(
                                        Mapping.of(survey, plan, plan.fields(added), previewed, currentUser.isAdmin())),
                        entry.id()));
        return entry;
    }

    /** Empty text is the report of an import from before there were files. */
    public static FileReport files(String json) {
        return json.isEmpty() ? FileReport.NONE : JSON.fromJson(json, FileReport.class);
    }

    /** The sheets that the collection has had, other than exports, the latest first. */
    public List<PastSheet> sheetsOf(CollectionDefinition collection) {
        record Row(String ids, String filename, String headings, String mapping) {}
        // Beside max(), SQLite takes the other columns from the row that has the maximum.
        return sql.list(Row.class, Sql.of("""
            select max(id) as latest, group_concat(id) as ids, filename, headings, mapping from import
            where collection_id = ? and not undone and headings <> '[]' and not instr(headings, ?)
            group by headings order by latest desc""", collection.id(), Headings.ID)).stream()
                .map(row -> new PastSheet(
                        Stream.of(row.ids().split(",")).map(Long::valueOf).toList(),
                        row.filename(),
                        texts(row.headings()),
                        row.mapping().isEmpty() ? Mapping.NONE : JSON.fromJson(row.mapping(), Mapping.class)))
                .toList();
    }

    /** The ids of the collections that still hold items from the same file. */
    public List<Long> collectionsWith(SheetSurvey survey) {
        return sql.numbers(Sql.of("""
                select collection_id from import where fingerprint = ? and exists (
                    select 1 from item_change join item on item.id = item_id where import_id = import.id
                                                                            and not trashed)
                order by id desc""", survey.fingerprint()));
    }

    public void addRejected(Entry entry, List<RowResult> results) {
        List<RejectedRow> rejected = RowResult.only(RowResult.Reject.class, results).stream()
                .map(result -> new RejectedRow(
                        result.row().number(),
                        result.rejection().column(),
                        result.rejection().message(),
                        Sql.json(result.row().cells().stream()
                                .limit(result.row().width())
                                .map(Cell::text)
                                .toList())))
                .toList();
        sql.execute(Sql.of("insert into import_rejection (import_id, row_number, heading, message, cells)")
                .add("select ?, row_number, heading, message, cells from", entry.id())
                .add(Sql.table(RejectedRow.class, rejected)));
    }

    /** {@code gone} is how many items were hidden or trashed. */
    public void end(Entry entry, ImportReport report, int gone) {
        ImportCounts counts = report.counts();
        sql.execute(Sql.of(
                """
                update import set created = ?, updated = ?, unchanged = ?, rejected = ?, warnings = ?,
                    files = ?,
                    attached = ?, gone = ?, new_makers = (select json_group_array(id) from maker where id > ?)
                where id = ?""",
                counts.created(),
                counts.updated(),
                counts.unchanged(),
                counts.rejected(),
                Sql.json(report.warnings()),
                JSON.toJson(report.files()),
                report.files().attached(),
                gone,
                entry.lastMaker(),
                entry.id()));
    }

    /** A warning, if the same file's items are still there. */
    public Optional<Message> earlierImportOf(SheetSurvey survey) {
        ZoneId zone = sites.settings().orElseThrow().zone();
        record Earlier(String itemsWord, Instant importedAt, String username) {}
        return sql.first(Earlier.class, Sql.of("""
                select c.items_word, imported_at, username from import i join collection c on c.id = collection_id
                where fingerprint = ? and not undone order by i.id desc limit 1""", survey.fingerprint()))
                .map(earlier -> Message.of(
                        "import.again",
                        earlier.itemsWord(),
                        Dates.format(LocalDate.ofInstant(earlier.importedAt(), zone)),
                        earlier.username()));
    }
}
