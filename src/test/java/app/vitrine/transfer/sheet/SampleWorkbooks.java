package app.vitrine.transfer.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;

/** One small table in each format, with what is hard in each: formats, merged cells, links and comments. */
public final class SampleWorkbooks {
    static final List<List<String>> ROWS = List.of(
            List.of("Maker", "Name", "Number", "Made", "Manual"),
            List.of("Braun", "東京 SK 4", "1985.10", "2019-03-25", "https://a.example/1"),
            List.of("Braun", "T 3", "0042", "", "https://a.example/2"));

    private SampleWorkbooks() {}

    public static Map<String, byte[]> all() throws IOException {
        return new TreeMap<>(Map.of(
                "xlsx",
                Workbooks.zip(xlsxParts()),
                "ods",
                Workbooks.zip(odsParts()),
                "xls",
                xls(),
                "html",
                html(),
                "xml",
                xml()));
    }

    /** Strict OOXML, with an ISO date, a reading aid, and a conditional format that has a cell format's id. */
    public static Map<String, String> xlsxParts() {
        String strict =
                " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'" + " xmlns:r='http://purl.oclc.org/ooxml/r'>";
        return new TreeMap<>(Map.of(
                "xl/workbook.xml", "<workbook" + strict + "<sheets><sheet name='Stock' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a'" + " Target='/xl/worksheets/s.xml'/></Relationships>",
                "xl/sharedStrings.xml", "<sst><si><t>Braun</t></si><si><t>open</t></si></sst>",
                "xl/styles.xml", """
                    <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts>
                    <cellXfs><xf/><xf numFmtId='2'/><xf numFmtId='164'/></cellXfs>
                    <dxfs><dxf><numFmt numFmtId='164' formatCode='yyyy-mm-dd'/></dxf></dxfs></styleSheet>""",
                "xl/worksheets/_rels/s.xml.rels",
                        "<Relationships><Relationship Id='b'" + " Target='https://a.example/1'/></Relationships>",
                "xl/worksheets/s.xml",
                        "<worksheet" + strict + "<sheetData><row>" + header("<c t='str'><v>%s</v></c>") + """
                    </row><row><c t='s'><v>0</v></c>
                    <c t='inlineStr'><is><r><t>東京</t></r><r><t> SK 4</t></r><rPh><t>トウキョウ</t></rPh></is></c>
                    <c s='1'><v>1985.1</v></c><c t='d'><v>2019-03-25T00:00:00</v></c><c t='s'><v>1</v></c></row>
                    <row r='3'><c r='B3' t='str'><v>T 3</v></c><c s='2'><v>42</v></c>
                    <c r='E3' t='str'><f>HYPERLINK("https://a.example/2","open")</f><v>open</v></c></row></sheetData>
                    <mergeCells><mergeCell ref='A2:A3'/></mergeCells>
                    <hyperlinks><hyperlink ref='E2' r:id='b'/></hyperlinks></worksheet>"""));
    }

    public static Map<String, String> odsParts() {
        return Map.of(
                "content.xml",
                "<d xmlns:t='t' xmlns:o='o'><t:table t:name='Stock'><t:table-row>"
                        + header("<t:table-cell><p>%s</p></t:table-cell>") + """
                </t:table-row><t:table-row><t:table-cell t:number-rows-spanned='2'><p>Braun</p></t:table-cell>
                <t:table-cell><o:annotation><p>Ask Jo</p></o:annotation><p>東京<s/><span>SK 4</span></p></t:table-cell>
                <t:table-cell o:value='1985.1'><p>1985,10</p></t:table-cell>
                <t:table-cell o:date-value='2019-03-25'><p>25.03.19</p></t:table-cell>
                <t:table-cell><p><a href='https://a.example/1'>open</a></p></t:table-cell>
                <t:table-cell t:number-columns-repeated='16000'/></t:table-row>
                <t:table-row><t:covered-table-cell/><t:table-cell><p>T 3</p></t:table-cell>
                <t:table-cell o:value='42'><p>0042</p></t:table-cell><t:table-cell/>
                <t:table-cell><p><a href='https://a.example/2'>open</a></p></t:table-cell></t:table-row>
                <t:table-row t:number-rows-repeated='1048000'><t:table-cell/></t:table-row></t:table></d>""");
    }

    private static byte[] xls() throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            HSSFSheet sheet = workbook.createSheet("Stock");
            for (int row = 0; row < ROWS.size(); row++) {
                sheet.createRow(row);
                for (int column = 0; column < 5; column++) {
                    sheet.getRow(row)
                            .createCell(column)
                            .setCellValue(ROWS.get(row).get(column));
                }
            }
            sheet.getRow(2).getCell(0).setBlank();
            sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
            number(sheet.getRow(1).getCell(2), 1985.1, "0.00");
            number(sheet.getRow(1).getCell(3), 43_549, "dd.mm.yyyy");
            number(sheet.getRow(2).getCell(2), 42, "0000");
            sheet.getRow(1).getCell(4).setCellValue("open");
            sheet.getRow(1).getCell(4).setHyperlink(workbook.getCreationHelper().createHyperlink(HyperlinkType.URL));
            sheet.getRow(1).getCell(4).getHyperlink().setAddress("https://a.example/1");
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            workbook.write(file);
            return file.toByteArray();
        }
    }

    private static void number(HSSFCell cell, double value, String format) {
        HSSFWorkbook workbook = cell.getSheet().getWorkbook();
        cell.setCellValue(value);
        cell.setCellStyle(workbook.createCellStyle());
        cell.getCellStyle().setDataFormat(workbook.createDataFormat().getFormat(format));
    }

    private static byte[] html() {
        return ("<table><tr>" + header("<th>%s") + """
                <tr><td rowspan=2>Braun<td>東京 <b>SK 4</b><td>1985.10<td>2019-03-25
                <td><a href='https://a.example/1'>open</a>
                <tr><td>T 3<td colspan=2>0042<td>https://a.example/2</table>""").getBytes(UTF_8);
    }

    private static byte[] xml() {
        return ("<?xml version='1.0'?><Workbook><Worksheet ss:Name='Stock'><Table><Row>"
                        + header("<Cell><Data>%s</Data></Cell>") + """
                </Row><Row><Cell ss:MergeDown='1'><Data>Braun</Data></Cell><Cell><Data>東京 SK 4</Data></Cell>
                <Cell><Data>1985.10</Data></Cell><Cell><Data ss:Type='DateTime'>2019-03-25T00:00:00.000</Data></Cell>
                <Cell ss:HRef='https://a.example/1'><Data>open</Data></Cell></Row>
                <Row><Cell ss:Index='2'><Data>T 3</Data></Cell><Cell><Data>0042</Data></Cell>
                <Cell ss:Index='5'><Data>https://a.example/2</Data></Cell></Row></Table></Worksheet></Workbook>""")
                .getBytes(UTF_8);
    }

    private static String header(String cell) {
        return ROWS.get(0).stream().map(cell::formatted).collect(Collectors.joining());
    }
}
