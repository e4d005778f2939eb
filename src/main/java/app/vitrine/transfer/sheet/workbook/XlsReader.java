package app.vitrine.transfer.sheet.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellAddress;

/** The format of Excel 97 to 2003. POI holds a whole workbook in memory, so it is opened anew for each pass. */
public final class XlsReader implements WorkbookReader {

    private final Path file;
    private final List<Tab> tabs;
    private final boolean from1904;
    private final boolean pictures;

    public XlsReader(Path file) throws IOException {
        this.file = file;
        try (HSSFWorkbook workbook = open()) {
            tabs = IntStream.range(0, workbook.getNumberOfSheets())
                    .mapToObj(at -> new Tab(
                            workbook.getSheetName(at), workbook.getSheetVisibility(at) == SheetVisibility.VISIBLE))
                    .toList();
            from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            pictures = !workbook.getAllPictures().isEmpty();
        }
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public boolean countsFrom1904() {
        return from1904;
    }

    @Override
    public boolean hasUnreadPictures() {
        return pictures;
    }

    @Override
    public boolean mayHaveLinks(String tab) {
        return true;
    }

    @Override
    public void read(String tab, RowHandler handler) throws IOException {
        try (HSSFWorkbook workbook = open()) {
            HSSFSheet sheet = workbook.getSheet(tab);
            Map<CellAddress, Integer> spans = new HashMap<>();
            sheet.getMergedRegions()
                    .forEach(range -> spans.put(
                            new CellAddress(range.getFirstRow(), range.getFirstColumn()),
                            range.getLastRow() - range.getFirstRow() + 1));
            Map<CellAddress, String> links = new HashMap<>();
            sheet.getHyperlinkList().stream()
                    .filter(link -> link.getType() != HyperlinkType.DOCUMENT)
                    .forEach(link -> links.put(
                            new CellAddress(link.getFirstRow(), link.getFirstColumn()),
                            Objects.toString(link.getAddress(), "")));
            for (org.apache.poi.ss.usermodel.Row row : sheet) {
                List<StoredCell> cells = new ArrayList<>();
                row.forEach(cell -> cells.add(stored(
                        (HSSFCell) cell,
                        spans.getOrDefault(cell.getAddress(), 1),
                        links.getOrDefault(cell.getAddress(), ""))));
                cells.removeIf(cell -> cell.text().isEmpty());
                if (!cells.isEmpty() && !handler.handle(row.getRowNum() + 1, cells)) {
                    return;
                }
            }
        }
    }

    private static StoredCell stored(HSSFCell cell, int rows, String link) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        CellType type = formula ? cell.getCachedFormulaResultType() : cell.getCellType();
        String text = switch (type) {
            case NUMERIC -> Double.toString(cell.getNumericCellValue());
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
        boolean number = type == CellType.NUMERIC;
        return new StoredCell(
                cell.getColumnIndex(),
                text,
                number ? XlsxRows.numberOf(text) : null,
                number
                        ? StoredCell.format(
                                cell.getCellStyle().getDataFormat(),
                                cell.getCellStyle().getDataFormatString())
                        : "",
                rows,
                formula && type == CellType.STRING && link.isEmpty() ? StoredCell.linkIn(formulaOf(cell)) : link);
    }

    /** POI cannot write every formula as text, and only a link's is needed. */
    private static String formulaOf(HSSFCell cell) {
        try {
            return cell.getCellFormula();
        } catch (RuntimeException unknownFunction) {
            return "";
        }
    }

    private HSSFWorkbook open() throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            return new HSSFWorkbook(content, false);
        }
    }
}
