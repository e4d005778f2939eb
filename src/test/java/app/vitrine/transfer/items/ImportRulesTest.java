package app.vitrine.transfer.items;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.problem.InvalidException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportRulesTest {

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Stock no; 4711|4712;                     TEXT;         4711|4712
            Batch;    4711|0042;                     TEXT;         4711|0042
            Book;     9780306406157|9783161484100;   TEXT;         9780306406157|9783161484100
            Price;    12.499,50|1.250|900;           MONEY;        12499.5|1250|900
            Price;    12,499.50|1,250|(20);          MONEY;        12499.5|1250|-20
            Asked;    12 499,50 €|€ 900|EUR 1.250|5,-; MONEY;      12499.5|900|1250|5
            Weight;   1.250|2.5|1.5E+03;             DECIMAL;      1.25|2.5|1500
            Engine;   750 cc|８５０cc;                WHOLE_NUMBER; 750|850
            Seats;    1,23,456|12'500;               WHOLE_NUMBER; 123456|12500
            Year;     1969.0|1972;                   YEAR;         1969|1972
            Seen;     25.03.2019|25 Mar 2019|March 25th, 2019|25. März 2019; DATE; \
            2019-03-25|2019-03-25|2019-03-25|2019-03-25
            Seen;     03/04/2020|03/25/2020;         DATE;         2020-03-04|2020-03-25
            Seen;     03/04/2020|25/03/2020 00:00;   DATE;         2020-04-03|2020-03-25
            Accession; 1987.10|2001.5;               TEXT;         1987.10|2001.5
            Place;    1987.10|1987.1;                TEXT;         1987.10|1987.1
            Grade;    x|y;                           TEXT;         x|y
            Pages;    1851|1900;                     WHOLE_NUMBER; 1851|1900
            Boxed;    Yes|no|TRUE|x;                 YES_NO;       yes|no|yes|yes
            Gears;    7a|6m;                         TEXT;         7a|6m
            Signed;   Smith, J.|NA;                  TEXT;         Smith, J.|NA
            Page;     https://example.org/a;         LINK;         https://example.org/a
            """)
    void aColumnIsTypedAndReadAsAWhole(String heading, String cells, FieldType type, String stored) {
        Trial trial = Trial.ofColumn(heading, cells);

        assertThat(trial.field(heading).type()).isEqualTo(type);
        assertThat(String.join("|", trial.values(heading))).isEqualTo(stored);
        assertThat(trial.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Weight; 1.250|2.500;           1.25|2.5;   what “1.250” means. It is taken as 1.25
            Price;  1.250|2.500;           1250|2500;  what “1.250” means. It is taken as 1250
            Seen;   03/04/2020;            2020-04-03; It is taken as 3 April 2020
            Date;   43549;                 2019-03-25; count of days: row 2
            Seen;   25.03.69;              1969-03-25; two digits
            Seats;  2|N/A|-|#VALUE!|4;     2||||4;     left empty: rows 3, 4, 5
            Price;  900|POA|1200;          900|POA|1200; kept as text, because row 3 has “POA”
            Weight; 5 kg|9 lb;             5 kg|9 lb;  mixes units: kg, lb
            ISBN;   9.78031E+12;           9.78031E+12; has rounded
            Pages;  1960|(1965)|1970;      1960|(1965)|1970; because row 3 has “(1965)”
            Price;  1,250|12,50|2,500;     1250|12.5|2500; It is taken as 1250
            Price;  1,250|1.250;           1250|1250;  It is taken as 1250
            Seen;   25/03/2020|03/25/2020; 2020-03-25|2020-03-25; mixes two ways
            Mobile; 0171 1;                0171 1;     private field
            Donor;  Smith;                 Smith;      private field
            """)
    void whatIsInDoubtIsSaid(String heading, String cells, String stored, String warning) {
        Trial trial = Trial.ofColumn(heading, cells);

        assertThat(String.join("|", trial.values(heading))).isEqualTo(stored);
        assertThat(trial.warnings()).contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Make,Model", " BRAND , title ", "Manufacturer,Name", "make_name,model_name", "Hersteller,Modell"
            })
    void makerAndNameAreFoundInOtherWords(String header) {
        assertThat(Trial.of("id," + header + "\n7,Honda,CB750\n").titles()).containsExactly("Honda/CB750");
    }

    @Test
    void titlesBlankRowsAndTotalsAreNoItemsAndRowsKeepTheirNumbers() {
        Trial trial = Trial.of("Stock, March\n\n,,\nMake,Model,Price\n,,EUR\nHonda,CB750,900\n\nNorton,,5\n"
                + "Make,Model,Price\nBMW,R80,1,200\nTotal,,905\n");

        assertThat(trial.titles()).containsExactly("Honda/CB750", "Norton/[Untitled]");
        assertThat(trial.field("Price").type()).isEqualTo(FieldType.MONEY);
        assertThat(trial.report().rejected())
                .extracting(Rejection::row, Rejection::column)
                .containsExactly(tuple(5, ""), tuple(9, ""), tuple(10, ""), tuple(11, ""));
        assertThat(trial.warnings()).contains("Row 4 is the header", "“Stock”");
    }

    @Test
    void aFileWithoutAHeaderLosesNoRow() {
        Trial trial = Trial.of("Gold Wing,1975\nCommando,1974\n");

        assertThat(trial.titles()).containsExactly("/Gold Wing", "/Commando");
        assertThat(trial.warnings()).contains("no header", "“Column A” is taken as the name");
    }

    @Test
    void twoColumnsWithOneHeadingAreToldApartAlsoTheNextTime() {
        Trial first = Trial.of("Name,Notes,notes,\nA,one,two,three\n");
        Trial second = first.then("Name,Notes,notes,\nB,four,five,six\n");

        assertThat(first.values("Notes 2")).containsExactly("two");
        assertThat(first.values("Column D")).containsExactly("three");
        assertThat(second.collection().fields()).hasSize(3);
        assertThat(second.values("Notes 2")).containsExactly("five");
    }

    @Test
    void aNameIsGuessedFromTheFirstFittingColumnAndNeverFromAKnownField() {
        assertThat(Trial.of("Xyz,Notes\nGold,first\nSilver,reissue\n").warnings())
                .contains("“Xyz” is taken as the name");
        assertThat(Trial.of("Object,Title\nVase,\nJug,\nBowl,Blue\n").titles())
                .containsExactly("/Vase", "/Jug", "/Bowl");
        assertThat(Trial.of("Title\nSmith, J.\nOther\n").report().rejected())
                .extracting(Rejection::row)
                .containsExactly(2);

        Trial prices = Trial.of("Stock no,Model,Price\n1,A10,100\n").then("Stock no,Price\n1,150\n");
        assertThat(prices.titles()).isEmpty();
        assertThat(prices.warnings()).contains("No column is the Model");
    }

    @Test
    void doubtfulRowsAreImportedWithAWarning() {
        assertThat(Trial.of("Make,Model\nBSA,\"Heroes\" (single)\n,A65\nBSA,Total stock value\nBSA,\"Two\nlines\"\n")
                        .warnings())
                .contains("Row 2, and perhaps others", "may be a row of totals: row 4", "become spaces: row 5");
    }

    @Test
    void aRejectedRowKeepsWhatItsColumnHadSettled() {
        Trial trial = Trial.of("Title,Bought\nA,03/25/2020\n" + "B".repeat(1001) + ",03/04/2020\n");

        assertThat(trial.results().get(1).row().cell(1).text()).isEqualTo("2020-03-04");
    }

    @Test
    void identicalRowsAreTwoItemsAndAWarning() {
        Trial trial = Trial.of("Make,Model\nHonda,CB750\nHonda,CB750\n");

        assertThat(trial.titles()).hasSize(2);
        assertThat(trial.warnings()).contains("identical to an earlier one", "row 3");
    }

    @Test
    void anExistingFieldKeepsItsTypeAndEveryFaultOfARowIsNamed() {
        Trial trial =
                Trial.of("Name,Year,Weight\nA,1969,5 kg\n").then("WEIGHT (kg), year ,Title\n9 lb,soon,B\n7,1970,C\n");

        assertThat(trial.values("Weight")).containsExactly("7");
        assertThat(trial.report().rejected()).singleElement().satisfies(rejection -> {
            assertThat(rejection.column()).isEqualTo("WEIGHT (kg)");
            assertThat(rejection.message()).startsWith("“9 lb” does not fit").contains("year: “soon” does not fit");
        });
    }

    @Test
    void fewValuesYearsAndListsBecomeFilters() {
        Trial trial = Trial.of("Name,Year,Colour,Tags,Serial\n"
                + IntStream.range(0, 12)
                        .mapToObj(at -> "N" + at + "," + (1970 + at) + "," + (at % 2 == 0 ? "Red,a|b" : "Blue,b") + ",S"
                                + at + "\n")
                        .collect(Collectors.joining()));

        assertThat(trial.collection().fields().stream()
                        .filter(FieldDefinition::filter)
                        .map(FieldDefinition::label))
                .containsExactly("Year", "Colour", "Tags");
        assertThat(trial.values("Tags")).startsWith("a+b", "b");
    }

    @Test
    void inputPastALimitIsRefused() {
        Map<String, String> files = Map.of(
                "more than 500,000 rows",
                "Name\n" + "a\n".repeat(500_001),
                "1,001 columns",
                "Name" + ",a".repeat(1000) + "\nb\n",
                "larger than 50 MB",
                "a".repeat(50 * 1024 * 1024 + 1),
                "is empty",
                "\n\n",
                "no rows below",
                "Make,Model\n");

        files.forEach((cause, csv) -> assertThat(catchThrowableOfType(InvalidException.class, () -> Trial.of(csv))
                        .reason()
                        .text())
                .contains(cause));
    }

    @Property(seed = "41")
    void noTextBreaksTheReader(@ForAll("sheets") String csv) {
        try {
            Trial trial = Trial.of(csv);
            assertThat(trial.report().counts().total())
                    .isEqualTo(trial.results().size());
        } catch (InvalidException refused) {
            assertThat(refused.fields()).isEmpty();
        }
    }

    @Provide
    Arbitrary<String> sheets() {
        return Arbitraries.of(
                        ",",
                        ",",
                        ",",
                        "\n",
                        "\n",
                        ";",
                        "\"",
                        "\t",
                        " ",
                        "_",
                        "-",
                        ".",
                        "/",
                        "(",
                        ")",
                        "1",
                        "12",
                        "2020",
                        "000",
                        "Name",
                        "Make",
                        "Mar",
                        "€",
                        "kg",
                        "|",
                        "é",
                        "😀",
                        "Total",
                        "Vitrine ID",
                        "Date")
                .list()
                .ofMaxSize(40)
                .map(parts -> String.join("", parts));
    }
}
