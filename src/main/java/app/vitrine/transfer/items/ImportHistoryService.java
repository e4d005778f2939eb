package app.vitrine.transfer.items;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Row;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.transfer.sheet.Cell;
import app.vitrine.transfer.sheet.SheetFormat;
import app.vitrine.transfer.sheet.SheetWriter;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
              created, updated, unchanged, rejected, warnings, undone
            from import""");

    @Inject
    private SqlRunner sql;

    @Inject
    private CollectionService collections;

    public Slice<ImportSummary> list(int page) {
        List<CollectionDefinition> all = collections.all();
        return sql.slice(Sql.of("select count(*) from import"), SUMMARIES.add("order by id desc"), page, PAGE_SIZE)
                .map(row -> summary(row, all));
    }

    public ImportSummary get(long id) {
        return sql.rows(SUMMARIES.add("where id = ?", id)).stream()
                .map(row -> summary(row, collections.all()))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    public Slice<Rejection> rejections(long id, int page) {
        Sql from = Sql.of("from import_rejection where import_id = ?", id);
        return sql.slice(
                        Sql.of("select count(*)").add(from),
                        Sql.of("select row_number, heading, message").add(from).add("order by row_number"),
                        page,
                        PAGE_SIZE)
                .map(row -> new Rejection((int) row.number(0), row.text(1), row.text(2)));
    }

    /** As CSV with the original's columns, after one that says what is wrong and that an import passes over. */
    public void writeRejected(long id, OutputStream out) throws IOException {
        String headings = sql.rows(Sql.of("select headings from import where id = ?", id))
                .get(0)
                .text(0);
        SheetWriter writer = SheetFormat.CSV.writer(
                out, withFirst(Headings.PROBLEM, headings).toList());
        for (long after = 0; ; ) {
            List<Row> rows = sql.rows(Sql.of("""
                    select row_number, heading, message, cells from import_rejection
                    where import_id = ? and row_number > ? order by row_number limit ?""", id, after, ROWS_AT_ONCE));
            if (rows.isEmpty()) {
                break;
            }
            int width = ImportLog.texts(headings).size() + 1;
            writer.write(rows.stream().map(row -> cells(row, width)).toList());
            after = rows.get(rows.size() - 1).number(0);
        }
        writer.finish();
    }

    private static List<Cell> cells(Row row, int width) {
        String problem = Message.of("import.problem", row.number(0), row.text(1).length(), row.text(1), row.text(2))
                .text();
        List<Cell> cells =
                withFirst(problem, row.text(3)).map(Cell::of).collect(Collectors.toCollection(ArrayList::new));
        cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), Cell.EMPTY));
        return cells;
    }

    private static Stream<String> withFirst(String first, String json) {
        return Stream.concat(Stream.of(first), ImportLog.texts(json).stream());
    }

    private static ImportSummary summary(Row row, List<CollectionDefinition> collections) {
        return new ImportSummary(
                row.number(0),
                collections.stream()
                        .filter(each -> each.id() == row.number(1))
                        .findFirst()
                        .orElse(null),
                row.instant(2),
                row.text(3),
                row.text(4),
                new Counts((int) row.number(5), (int) row.number(6), (int) row.number(7), (int) row.number(8)),
                ImportLog.texts(row.text(9)),
                row.flag(10));
    }
}
