package app.vitrine.transfer.items.survey;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.text.Message;
import app.vitrine.transfer.sheet.Cell;
import app.vitrine.transfer.sheet.NumberText;
import app.vitrine.transfer.sheet.SheetRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The rows that continue an item, such as a product's variants or the back of a postcard: they name a parent, or repeat
 * an item's identifier and have no name, or have an option and no name.
 */
final class RowGroups {
    private static final int MAX_KEY_COLUMNS = 5;

    private final List<ColumnProfile> columns;
    private final int nameColumn;
    private final int parentColumn;
    private final List<Integer> keyColumns;
    private final Map<Integer, Combination> combinations = new HashMap<>();
    private final Map<String, Integer> rowByKey = new HashMap<>();
    private final Map<Integer, String> parentKeys = new HashMap<>();
    private final Set<Integer> continuing = new HashSet<>();
    /** By an item's row number and then by column, the cells of the rows that continue it. */
    private final Map<Integer, Map<Integer, List<Cell>>> added = new HashMap<>();

    /** How an item's cells in one column become one. In all other columns, its own row counts. */
    private enum Combination {
        PICTURES,
        LOWEST,
        SUM,
        STOCK_NUMBERS,
        ALL_VALUES
    }

    RowGroups(List<ColumnProfile> columns) {
        this.columns = columns;
        nameColumn = Stream.of(Meaning.TITLE, Meaning.MODEL, Meaning.NAME)
                .flatMap(meaning -> where(column -> meaning.is(column.heading())))
                .findFirst()
                .orElse(-1);
        parentColumn = where(column -> column.means(Meaning.PARENT) && !column.isEmpty())
                .findFirst()
                .orElse(-1);
        int named = nameColumn < 0 ? Integer.MAX_VALUE : columns.get(nameColumn).values();
        keyColumns = where(column -> Headings.isIdentifier(column.heading())
                        && !column.means(Meaning.PARENT)
                        && !column.isEmpty()
                        && (parentColumn >= 0
                                || (column.sample().hasRepeats()
                                        && column.values() > named
                                        && !column.means(Meaning.LOCATION)
                                        && !column.means(Meaning.PRIVATE))))
                .limit(parentColumn >= 0 ? MAX_KEY_COLUMNS : 1)
                .toList();
    }

    /** Takes two passes over the rows, as a parent may come after its children. Returns whether it found any. */
    boolean find(Consumer<Consumer<SheetRow>> rows, boolean onlyNameless) {
        IntStream.range(0, columns.size())
                .forEach(at -> combination(columns.get(at)).ifPresent(how -> combinations.put(at, how)));
        if (keyColumns.isEmpty()) {
            optionColumn().ifPresent(option -> addToRowsAbove(rows, option));
            return !continuing.isEmpty();
        }
        rows.accept(this::addKeys);
        long nested = parentKeys.values().stream()
                .map(rowByKey::get)
                .filter(parentKeys::containsKey)
                .count();
        // An archive's series, files and items are no variants of each other, and a code that many items share is no
        // key.
        boolean plausible = parentColumn >= 0
                ? 5 * nested <= parentKeys.size()
                : rowByKey.size() >= 0.9 * columns.get(nameColumn).values();
        if (plausible) {
            rows.accept(row -> {
                if (!onlyNameless || (nameColumn >= 0 && row.cell(nameColumn).isEmpty())) {
                    itemOf(row.number()).ifPresent(item -> add(item, row));
                }
            });
        }
        rowByKey.clear();
        parentKeys.clear();
        return !continuing.isEmpty();
    }

    /** The row as one item with those that continue it; empty if it continues another. */
    Optional<SheetRow> combined(SheetRow row) {
        Map<Integer, List<Cell>> more = added.get(row.number());
        if (more == null) {
            return Optional.of(row).filter(own -> !continuing.contains(own.number()));
        }
        return Optional.of(new SheetRow(
                row.number(),
                IntStream.range(0, Math.max(row.cells().size(), columns.size()))
                        .mapToObj(at -> more.containsKey(at)
                                ? combine(at, row.cell(at), requireNonNull(more.get(at)))
                                : row.cell(at))
                        .toList()));
    }

    Message note() {
        return Message.of(
                "import.combined",
                continuing.size(),
                added.size(),
                columns.get(
                                keyColumns.isEmpty()
                                        ? optionColumn().orElseThrow()
                                        : parentColumn >= 0 ? parentColumn : keyColumns.get(0))
                        .heading());
    }

    private Optional<Integer> optionColumn() {
        return where(column -> nameColumn >= 0 && column.means(Meaning.OPTION_NAME) && !column.isEmpty())
                .findFirst();
    }

    /** Squarespace ties a variant to its product by nothing but its place below it. */
    private void addToRowsAbove(Consumer<Consumer<SheetRow>> rows, int option) {
        AtomicInteger above = new AtomicInteger();
        rows.accept(row -> {
            if (above.get() > 0
                    && row.cell(nameColumn).isEmpty()
                    && !row.cell(option).isEmpty()) {
                add(above.get(), row);
            } else {
                above.set(row.number());
            }
        });
    }

    private void addKeys(SheetRow row) {
        String parent = parentKey(row);
        if (!parent.isEmpty()) {
            parentKeys.put(row.number(), parent);
        }
        if (parent.isEmpty() || parentColumn >= 0) {
            keyColumns.stream()
                    .map(at -> row.cell(at).line())
                    .filter(key -> !key.isEmpty())
                    .forEach(key -> rowByKey.putIfAbsent(key, row.number()));
        }
    }

    /** The row's parent, or that one's, if it has none of its own. */
    private Optional<Integer> itemOf(int row) {
        return Stream.iterate(parentOf(row), Optional::isPresent, parent -> parentOf(parent.get()))
                .limit(2)
                .flatMap(Optional::stream)
                .filter(parent -> parentOf(parent).isEmpty())
                .findFirst();
    }

    private Optional<Integer> parentOf(int row) {
        return Optional.ofNullable(parentKeys.get(row)).map(rowByKey::get);
    }

    private String parentKey(SheetRow row) {
        if (parentColumn >= 0) {
            return StringUtils.substringAfterLast("id:" + row.cell(parentColumn).line(), "id:");
        }
        return row.cell(nameColumn).isEmpty() ? row.cell(keyColumns.get(0)).line() : "";
    }

    private void add(int parent, SheetRow row) {
        continuing.add(row.number());
        Map<Integer, List<Cell>> cells = added.computeIfAbsent(parent, first -> new HashMap<>());
        combinations.keySet().stream()
                .filter(at -> !row.cell(at).isEmpty())
                .forEach(at ->
                        cells.computeIfAbsent(at, first -> new ArrayList<>()).add(row.cell(at)));
    }

    private Cell combine(int column, Cell own, List<Cell> more) {
        List<Cell> cells = Stream.concat(Stream.of(own), more.stream())
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean decimalComma = columns.get(column).numbers().settled().orElse(false);
        Function<Cell, BigDecimal> value = cell -> NumberText.of(cell)
                .map(number -> number.readings().in(decimalComma))
                .orElse(BigDecimal.ZERO);
        return switch (requireNonNull(combinations.get(column))) {
            case PICTURES -> join(cells, " | ");
            case STOCK_NUMBERS -> join(cells, StockNumbers.SEPARATOR);
            case LOWEST ->
                cells.stream()
                        .filter(cell -> value.apply(cell).signum() > 0)
                        .min(Comparator.comparing(value))
                        .orElse(cells.get(0));
            case SUM ->
                new Cell(
                        cells.stream()
                                .map(value)
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .toPlainString(),
                        true);
            // A parent may list its variants' values itself.
            case ALL_VALUES ->
                Cell.of(Stream.concat(
                                own.line().contains(", ") ? Stream.of(own.line().split(", ")) : Stream.of(own.line()),
                                more.stream().map(Cell::line))
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("|")));
        };
    }

    private static Cell join(List<Cell> cells, String separator) {
        return Cell.of(cells.stream().map(Cell::line).distinct().collect(Collectors.joining(separator)));
    }

    private static Optional<Combination> combination(ColumnProfile column) {
        boolean numbers = column.isAll(ColumnProfile.Kind.NUMBER);
        if (column.namesPictures() || (column.means(Meaning.PICTURE) && column.isAll(ColumnProfile.Kind.LINK))) {
            return Optional.of(Combination.PICTURES);
        }
        if (column.means(Meaning.STOCK_NUMBER)) {
            return Optional.of(Combination.STOCK_NUMBERS);
        }
        if (numbers && column.means(Meaning.MONEY)) {
            return Optional.of(Combination.LOWEST);
        }
        if (numbers && column.means(Meaning.QUANTITY) && !column.heading().endsWith("?")) {
            return Optional.of(Combination.SUM);
        }
        return Optional.of(Combination.ALL_VALUES).filter(any -> column.means(Meaning.OPTION));
    }

    private Stream<Integer> where(Predicate<ColumnProfile> test) {
        return IntStream.range(0, columns.size()).boxed().filter(at -> test.test(columns.get(at)));
    }
}
