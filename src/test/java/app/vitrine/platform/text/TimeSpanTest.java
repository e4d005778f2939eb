package app.vitrine.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeSpanTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1950|                    1950-01-01| 1950-12-31
            c. 1950|                 1950-01-01| 1950-12-31
            um 1900|                 1900-01-01| 1900-12-31
            vers 1900|               1900-01-01| 1900-12-31
            [1950?]|                 1950-01-01| 1950-12-31
            1890s|                   1890-01-01| 1899-12-31
            années 1890|             1890-01-01| 1899-12-31
            189-|                    1890-01-01| 1899-12-31
            1800s|                   1800-01-01| 1899-12-31
            late 1890s|              1896-01-01| 1899-12-31
            1901–05|                 1901-01-01| 1905-12-31
            1998–02|                 1998-01-01| 2002-12-31
            1875-76|                 1875-01-01| 1876-12-31
            1930/1950|               1930-01-01| 1950-12-31
            ca. 1930 bis 1950|       1930-01-01| 1950-12-31
            1938-01|                 1938-01-01| 1938-01-31
            March–May 1950|          1950-03-01| 1950-05-31
            07/11/2012|              2012-11-07| 2012-11-07
            15 IV 2017|              2017-04-15| 2017-04-15
            1950-00-00|              1950-01-01| 1950-12-31
            1938-01-05/1940-02-03|   1938-01-05| 1940-02-03
            14th century|            1300-01-01| 1399-12-31
            14th-15th c.|            1300-01-01| 1499-12-31
            mid-19th century|        1833-01-01| 1865-12-31
            XIVe siècle|             1300-01-01| 1399-12-31
            2. Hälfte 16. Jh.|       1550-01-01| 1599-12-31
            44 BC|                   -0044-01-01| -0044-12-31
            -44|                     -0044-01-01| -0044-12-31
            200–100 v. Chr.|         -0200-01-01| -0100-12-31
            27 BC-AD 14|             -0027-01-01| 0014-12-31
            5th century BC|          -0500-01-01| -0401-12-31
            before 1900|             1850-01-01| 1899-12-31
            nach 1900|               1901-01-01| 1950-12-31
            Edo period (1603–1868)|  1603-01-01| 1868-12-31
            昭和30年|                 1955-01-01| 1955-12-31
            """)
    void aDateAsPeopleWriteItHasASpan(String text, LocalDate first, LocalDate last) {
        assertThat(TimeSpan.of(text)).contains(new TimeSpan(first, last));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "n.d.", "0", "Ming dynasty", "No. 12", "19500", "0000-00-00"})
    void otherTextHasNone(String text) {
        assertThat(TimeSpan.of(text)).isEmpty();
    }

    @Test
    void aDateAmongOtherWordsIsNotOnlyADate() {
        assertThat(TimeSpan.isOnlyDate("early 19th century")).isTrue();
        assertThat(TimeSpan.isOnlyDate("London: Phaidon, 2000")).isFalse();
    }

    @Property(seed = "71", tries = 3000)
    void anyTextGivesAnOrderedSpanOrNone(@ForAll("scraps") String text) {
        TimeSpan.of(text).ifPresent(span -> assertThat(span.first()).isBeforeOrEqualTo(span.last()));
        assertThat(!TimeSpan.isOnlyDate(text) || TimeSpan.of(text).isPresent()).isTrue();
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "1",
                        "0",
                        "00",
                        "19",
                        "1950",
                        "99999999999",
                        "-",
                        "–",
                        "/",
                        ".",
                        " ",
                        " ",
                        "(",
                        "?",
                        "s",
                        "th",
                        "c",
                        "BC",
                        "AD",
                        "century",
                        "half",
                        "early",
                        "before",
                        "May",
                        "xiv",
                        "xxix",
                        "年",
                        "昭和",
                        "٣",
                        "😀",
                        "to",
                        "T12:00")
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts));
    }
}
