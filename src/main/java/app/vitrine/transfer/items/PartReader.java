package app.vitrine.transfer.items;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.type.LinkType;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.transfer.items.plan.CellFormat;
import app.vitrine.transfer.items.plan.CellReading;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.CellWords;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.sheet.SheetRow;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the parts of an item that are no fields: its makers, name, description, pictures and whether it is published.
 */
final class PartReader {
    private final SheetSurvey survey;
    private final ImportPlan plan;
    private final CollectionDefinition collection;
    private final RowWarnings notes;
    private final Map<ColumnTarget, List<Integer>> columns = new EnumMap<>(ColumnTarget.class);
    private final List<Integer> nameColumns;
    private final long usedColumns;

    PartReader(SheetSurvey survey, ImportPlan plan, CollectionDefinition collection, RowWarnings notes) {
        this.survey = survey;
        this.plan = plan;
        this.collection = collection;
        this.notes = notes;
        Stream.of(ColumnTarget.values()).forEach(target -> columns.put(target, plan.columnsFor(target)));
        nameColumns = plan.nameColumns();
        usedColumns = survey.columns().stream()
                .filter(column -> survey.fill(column) >= 0.3)
                .count();
    }

    List<String> makers(SheetRow row, ItemDraft base) {
        if (columns(ColumnTarget.MAKER).isEmpty()) {
            return base.makers();
        }
        List<String> makers = new ArrayList<>();
        for (int at : columns(ColumnTarget.MAKER)) {
            String cell = reading(at).makers(row.cell(at));
            List<String> names = Text.line(cell).equals(base.maker())
                    ? base.makers()
                    : format(at).separator().split(cell, base.makers());
            names.stream()
                    .filter(name -> collection.settings().makerRequired()
                            || !reading(at).meansNoMaker(name))
                    .forEach(makers::add);
        }
        for (int at : columns(ColumnTarget.FIRST_NAME)) {
            makers.add(0, row.cell(at).line() + " " + (makers.isEmpty() ? "" : makers.remove(0)));
        }
        return ValueLists.tidy(makers);
    }

    /** A row without a name is an item all the same, and an item that has a name keeps it. */
    String name(SheetRow row, ItemDraft base) {
        String name = nameColumns.stream()
                .map(at -> reading(at).text(row.cell(at).line()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        if (!name.isEmpty() || nameColumns.isEmpty() || !base.name().isEmpty()) {
            return name.isEmpty() ? base.name() : name;
        }
        note(RowWarnings.Kind.NO_NAME, nameColumns.get(0), row);
        return Message.of("item.untitled").text();
    }

    /**
     * A row that was only numbered or filled with defaults in advance: it has few cells, and none of an item's own
     * parts.
     */
    boolean isEmptySlot(SheetRow row) {
        return !nameColumns.isEmpty()
                && nameColumns.stream().allMatch(at -> row.cell(at).isEmpty())
                && 4
                                * row.filled().stream()
                                        .filter(cell -> !CellWords.isZero(cell.line()))
                                        .count()
                        <= usedColumns
                && Stream.of(ColumnTarget.MAKER, ColumnTarget.DESCRIPTION, ColumnTarget.IMAGE_URL)
                        .flatMap(target -> columns(target).stream())
                        .allMatch(at -> row.cell(at).isEmpty());
    }

    String description(SheetRow row, ItemDraft base) {
        return columns(ColumnTarget.DESCRIPTION).isEmpty()
                ? base.description()
                : columns(ColumnTarget.DESCRIPTION).stream()
                        .flatMap(at -> reading(at).description(row.cell(at)).stream())
                        .collect(Collectors.joining("\n\n"));
    }

    PictureRefs refs(SheetRow row, ItemDraft base) {
        if (columns(ColumnTarget.IMAGE_URL).isEmpty()) {
            return base.refs();
        }
        List<PictureRefs> cells = columns(ColumnTarget.IMAGE_URL).stream()
                .map(at -> refsIn(row, at))
                .toList();
        PictureRefs all = new PictureRefs(
                cells.stream().flatMap(cell -> cell.urls().stream()).toList(),
                cells.stream().flatMap(cell -> cell.files().stream()).toList());
        // An item keeps the files that it waits for when its own export comes back.
        if (survey.isExport() && !base.name().isEmpty()) {
            return base.refs().withUrls(all.urls());
        }
        // Sheets often give a file's name in one column and its path in another.
        List<String> paths = all.files().stream()
                .limit(2L * ItemDraft.MAX_PICTURES + 1)
                .map(path -> path.replace('\\', '/'))
                .toList();
        List<String> files = all.files().stream()
                .limit(paths.size())
                .filter(file -> paths.stream().noneMatch(path -> path.endsWith("/" + file)))
                .toList();
        if (Math.max(all.urls().size(), files.size()) > ItemDraft.MAX_PICTURES) {
            note(
                    RowWarnings.Kind.TOO_MANY_PICTURES,
                    columns(ColumnTarget.IMAGE_URL).get(0),
                    row);
        }
        return new PictureRefs(
                all.urls().stream().limit(ItemDraft.MAX_PICTURES).toList(),
                files.stream().limit(ItemDraft.MAX_PICTURES).toList());
    }

    /** Only if every column for it says so. */
    boolean published(SheetRow row, ItemDraft base) {
        List<Boolean> answers = Stream.concat(
                        columns(ColumnTarget.PUBLISHED).stream().flatMap(at -> saysPublic(row, at, base).stream()),
                        columns(ColumnTarget.HIDDEN).stream()
                                .map(at -> row.cell(at).line())
                                .map(line -> line.isEmpty()
                                        || CellWords.isPublicState(line)
                                                .orElseGet(() ->
                                                        CellWords.flag(line).equals(Optional.of(false)))))
                .toList();
        return answers.isEmpty() ? base.published() : !answers.contains(false);
    }

    /**
     * In doubt a new item is hidden. An empty cell leaves a stored one as it is, unless the column marks only the
     * public rows.
     */
    private Optional<Boolean> saysPublic(SheetRow row, int at, ItemDraft base) {
        String line = row.cell(at).line();
        Optional<Boolean> answer = CellWords.flag(line).or(() -> CellWords.isPublicState(line));
        if (answer.isPresent()
                || (line.isEmpty()
                        && (!reading(at).tidies()
                                || (!base.name().isEmpty()
                                        && survey.columns().get(at).hasSeveralValues())))) {
            return answer;
        }
        if (survey.isExport()) {
            throw new InvalidException(Map.of("published", Message.of("import.row.yesOrNo")));
        }
        note(RowWarnings.Kind.UNKNOWN_STATE, at, row);
        return Optional.of(false);
    }

    /** Words such as "no photo", and addresses that cannot be loaded, do not cost the row. */
    private PictureRefs refsIn(SheetRow row, int at) {
        String text =
                CellWords.isNothing(row.cell(at).line()) ? "" : row.cell(at).text();
        if (survey.columns().get(at).heading().equals(Headings.FILES)) {
            return PictureRefs.ofLines("", text);
        }
        PictureRefs refs = PictureRefs.parse(text);
        if (!reading(at).tidies()) {
            return refs;
        }
        Predicate<String> fits = ref -> ref.length() <= LinkType.MAX_LENGTH;
        PictureRefs usable = new PictureRefs(
                refs.urls().stream().filter(fits.and(LinkType::isWebAddress)).toList(),
                refs.files().stream()
                        .filter(fits.and(file -> file.matches(".*[\\d.].*")))
                        .toList());
        if (!usable.equals(refs)) {
            note(RowWarnings.Kind.NOTHING, at, row);
        }
        return usable;
    }

    private List<Integer> columns(ColumnTarget target) {
        return requireNonNull(columns.get(target));
    }

    private CellReading reading(int at) {
        return format(at).reading();
    }

    private CellFormat format(int at) {
        return plan.columns().get(at).format();
    }

    private void note(RowWarnings.Kind kind, int at, SheetRow row) {
        notes.add(
                kind,
                survey.columns().get(at).heading(),
                row.number(),
                row.cell(at).text());
    }
}
