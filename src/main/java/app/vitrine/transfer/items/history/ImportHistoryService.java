package app.vitrine.transfer.items.history;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.transfer.files.FileReport;
import app.vitrine.transfer.items.ImportCounts;
import app.vitrine.transfer.items.ImportLog;
import app.vitrine.transfer.items.Rejection;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.sheet.Cell;
import app.vitrine.transfer.sheet.SheetFormat;
import app.vitrine.transfer.sheet.SheetWriter;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists past imports, and gives back the rows that they rejected. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class ImportHistoryService {
    private static final int PAGE_SIZE = 50;
    private static final int ROWS_AT_ONCE = 500;
    private static final Sql SUMMARIES = Sql.of("""
            select id, coalesce(collection_id, 0) as collection, imported_at, username, filename,
              created, updated, unchanged, rejected, warnings, undone, attached, gone from import""");

    @Inject
    private SqlRunner sql;

    @Inject
    private CollectionService collections;

    private record ImportRow(
            long id,
            long collection,
            Instant importedAt,
            String username,
            String filename,
            int created,
            int updated,
            int unchanged,
            int rejected,
            String warnings,
            boolean undone,
            int attached,
            int gone) {}

    public Slice<ImportSummary> list(int page) {
        List<CollectionDefinition> all = collections.allForStaff();
        return sql.slice(
                        ImportRow.class,
                        Sql.of("select count(*) from import"),
                        SUMMARIES.add("order by id desc"),
                        page,
                        PAGE_SIZE)
                .map(row -> summary(row, all));
    }

    public ImportSummary get(long id) {
        return sql.first(ImportRow.class, SUMMARIES.add("where id = ?", id))
                .map(row -> summary(row, collections.allForStaff()))
                .orElseThrow(NotFoundException::new);
    }

    public Optional<Long> latestInto(CollectionDefinition collection) {
        return sql
                .numbers(Sql.of(
                        "select id from import where collection_id = ? order by id desc limit 1", collection.id()))
                .stream()
                .findFirst();
    }

    public FileReport files(long id) {
        return ImportLog.files(sql.texts(Sql.of("select files from import where id = ?", id)).stream()
                .findFirst()
                .orElseThrow(NotFoundException::new));
    }

    public Slice<Rejection> rejections(long id, int page) {
        Sql from = Sql.of("from import_rejection where import_id = ?", id);
        return sql.slice(
                Rejection.class,
                Sql.of("select count(*)").add(from),
                Sql.of("select row_number as row, heading as column, message")
                        .add(from)
                        .add("order by row_number"),
                page,
                PAGE_SIZE);
    }

    /** As CSV with the original's columns, after one that says what is wrong and that an import passes over. */
    public void writeRejected(long id, OutputStream out) throws IOException {
        String headings = sql.texts(Sql.of("select headings from import where id = ?", id))
                .get(0);
        SheetWriter writer = SheetFormat.CSV.writer(
                out, withFirst(Headings.PROBLEM, headings).toList());
        for (long after = 0; ; ) {
            List<ImportLog.RejectedRow> rows =
                    sql.list(ImportLog.RejectedRow.class, Sql.of("""
                    select row_number, heading, message, cells from import_rejection
                    where import_id = ? and row_number > ? order by row_number limit ?""", id, after, ROWS_AT_ONCE));
            if (rows.isEmpty()) {
                break;
            }
            int width = ImportLog.texts(headings).size() + 1;
            writer.write(rows.stream().map(row -> cells(row, width)).toList());
            after = rows.get(rows.size() - 1).rowNumber();
        }
        writer.finish();
    }

    private static List<Cell> cells(ImportLog.RejectedRow row, int width) {
        String problem = Message.of(
                        "import.problem", row.rowNumber(), row.heading().length(), row.heading(), row.message())
                .text();
        List<Cell> cells =
                withFirst(problem, row.cells()).map(Cell::of).collect(Collectors.toCollection(ArrayList::new));
        cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), Cell.EMPTY));
        return cells;
    }

    private static Stream<String> withFirst(String first, String json) {
        return Stream.concat(Stream.of(first), ImportLog.texts(json).stream());
    }

    private static ImportSummary summary(ImportRow row, List<CollectionDefinition> collections) {
        return new ImportSummary(
                row.id(),
                collections.stream()
                        .filter(each -> each.id() == row.collection())
                        .findFirst()
                        .orElse(null),
                row.importedAt(),
                row.username(),
                row.filename(),
                new ImportCounts(row.created(), row.updated(), row.unchanged(), row.rejected()),
                ImportLog.texts(row.warnings()),
                row.undone(),
                row.attached(),
                row.gone());
    }
}
