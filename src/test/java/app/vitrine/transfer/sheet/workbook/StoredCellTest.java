package app.vitrine.transfer.sheet.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredCellTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            51 | 0.000;[Red]-0.000 | 0.000;[Red]-0.000
            52 | #,##0             | #,##0
            51 |                   | d
            27 | reserved-0x1B     | d
            57 | [$-411]ge.m.d     | d
            """)
    void theIdOfAnEastAsianDateIsADateUnlessTheWorkbookGivesItANumberFormat(int id, String own, String format) {
        assertThat(StoredCell.format(id, own)).isEqualTo(format);
    }
}
