package app.vitrine.transfer.items;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.catalogue.ItemDraft;
import app.vitrine.platform.config.Tokens;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.CellWords;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.sheet.Cell;
import app.vitrine.transfer.sheet.SheetRow;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Notes what is odd about the rows that are imported all the same. */
final class RowDoubts {
    private final SheetSurvey survey;
    private final ImportPlan plan;
    private final RowWarnings notes;
    private final List<Integer> namingColumns;
    private final String stateHeadings;
    private final int idColumn;
    private final Set<Long> contents = new HashSet<>();

    RowDoubts(SheetSurvey survey, ImportPlan plan, RowWarnings notes) {
        this.survey = survey;
        this.plan = plan;
        this.notes = notes;
        namingColumns = columnsFor(ColumnTarget.MAKER, ColumnTarget.NAME).toList();
        stateHeadings = columnsFor(ColumnTarget.PUBLISHED, ColumnTarget.HIDDEN)
                .map(survey.headings()::get)
                .collect(Collectors.joining(", "));
        idColumn = plan.column(ColumnTarget.ID);
    }

    void noteNew(SheetRow row, ItemDraft draft) {
        noteShape(row);
        if (!contents.add(digest(row))) {
            notes.add(RowWarnings.Kind.IDENTICAL, "", row.number(), draft.name());
        }
        if (!row.cell(idColumn).isEmpty() && plan.destination().existing() != null) {
            notes.add(
                    RowWarnings.Kind.UNKNOWN_ID,
                    "",
                    row.number(),
                    row.cell(idColumn).text());
        }
        if (!draft.published() && !survey.isExport()) {
            notes.add(RowWarnings.Kind.HIDDEN, stateHeadings, row.number(), draft.name());
        }
    }

    void noteShape(SheetRow row) {
        List<Cell> filled = row.filled();
        if (survey.isText() && row.cells().size() < survey.header().width()) {
            notes.add(
                    RowWarnings.Kind.SHORT_ROW, "", row.number(), filled.get(0).text());
        } else if (filled.size() == 1 && survey.columns().size() > 2) {
            notes.add(
                    RowWarnings.Kind.LONE_CELL, "", row.number(), filled.get(0).text());
        }
        for (int column : namingColumns) {
            String text = row.cell(column).text();
            String heading = survey.columns().get(column).heading();
            if (text.strip().contains("\n") && plan.columns().get(column).target() == ColumnTarget.NAME) {
                notes.add(RowWarnings.Kind.LINE_BREAKS, heading, row.number(), text);
            } else if (CellWords.startsLikeTotal(text)
                    && filled.size() <= Math.max(3, survey.columns().size() / 2)) {
                notes.add(RowWarnings.Kind.LIKE_TOTAL, heading, row.number(), text);
            }
        }
    }

    private Stream<Integer> columnsFor(ColumnTarget... targets) {
        return Stream.of(targets).flatMap(target -> plan.columnsFor(target).stream());
    }

    /** A hash of the row, for finding duplicates in little memory. */
    private static long digest(SheetRow row) {
        String text = row.cells().stream().limit(row.width()).map(Cell::line).collect(Collectors.joining("\n"));
        return ByteBuffer.wrap(Tokens.sha256(text.getBytes(UTF_8))).getLong();
    }
}
