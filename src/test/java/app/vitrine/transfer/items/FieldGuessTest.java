package app.vitrine.transfer.items;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldOption;
import app.vitrine.catalogue.type.FieldType;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldGuessTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Subject#      rivers; mills|Ames, J.#            TERMS#        rivers+mills|Ames, J.
            Tags#         red, blue|Tools &amp; parts#       TERMS#        red+blue|Tools & parts
            Categories#   Shoes > Boots|Hats#                TERMS#        Shoes+Boots|Hats
            Town#         Butte, Montana|Moscow, Idaho#      TEXT#         Butte, Montana|Moscow, Idaho
            Year#         1948|c. 1950|1890s|n.d.|44 BC#     PERIOD#       1948|c. 1950|1890s|n.d.|44 BC
            Date#         1994|25/11/2012|07/11/2012#        PERIOD#       1994|25/11/2012|07/11/2012
            Date#         1994|11/25/2012|11/07/2012#        PERIOD#       1994|11/25/2012|2012-11-07
            Released#     1979|0#                            YEAR#         1979|
            yearpublished# 2010|2015#                        YEAR#         2010|2015
            Amount sold#  0|3|61#                            WHOLE_NUMBER# 0|3|61
            Xyz#          1985.10|2001.120#                  TEXT#         1985.10|2001.120
            Object number# 173346|68448#                     TEXT#         173346|68448
            GPS#          46.02, -112.52|1°30'N 2°E#         PLACE#        46.02, -112.52|1.5, 2
            Cost#         0.65|1.596|0.556#                  DECIMAL#      0.65|1.596|0.556
            Value#        1600|500#                          MONEY#        1600|500
            Fiyat#        350TL|400 Tl#                      MONEY#        350|400
            Motif#        bride|null|NaN|None#               TEXT#         bride|||None
            In stock?#    1|0#                               YES_NO#       yes|no
            """)
    void aColumnIsTypedByItsValuesAndItsHeading(String heading, String cells, FieldType type, String stored) {
        Trial trial = Trial.ofColumn(heading, cells);
        FieldDefinition field = trial.collection().fields().get(0);

        assertThat(field.type()).isEqualTo(type);
        assertThat(String.join("|", trial.values(field.label()))).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource({"Boxed, 1|0, YES_NO", "Boxed, 1|, YES_NO", "Boxed, 1|1, WHOLE_NUMBER", "Copies, 1|0, WHOLE_NUMBER"})
    void manyOnesAndZerosAreYesAndNoUnlessTheyCount(String heading, String cells, FieldType type) {
        Trial trial = Trial.ofColumn(heading, String.join("|", Collections.nCopies(10, cells)));

        assertThat(trial.field(heading).type()).isEqualTo(type);
    }

    @Test
    void aPriceIsOnTheCardsThoughSomeCellsAreWords() {
        Trial trial = Trial.ofColumn("Price", "450 EUR|850 EUR|on request|" + "5 EUR|".repeat(10) + "9 EUR");

        assertThat(trial.fieldsWith(FieldOption.ON_CARDS)).containsExactly("Price");
    }

    @Test
    void aProgramsWordForNothingIsNoDescription() {
        assertThat(Trial.ofColumn("Description", "null|A jug")
                        .created()
                        .map(item -> item.description().source()))
                .containsExactly("", "A jug");
    }

    @Test
    void thousandsOfDifferentTermsAreAFilter() {
        Trial trial = Trial.ofColumn(
                "Subjects",
                IntStream.range(0, 3000)
                        .mapToObj(at -> "common " + at % 9 + "; rare " + at)
                        .collect(Collectors.joining("|")));

        assertThat(trial.fieldsWith(FieldOption.FILTER)).containsExactly("Subjects");
        assertThat(trial.values("Subjects")).last().isEqualTo("common 2+rare 2999");
    }

    @ParameterizedTest
    @CsvSource({"Butte, Mine", "Helena, Tags|Mine"})
    void termsThatOnlyRepeatAnotherColumnAreNoSecondFilter(String town, String filters) {
        Trial trial = Trial.of("Title,Mine,Tags\n"
                + "Shaft,Alice,Alice; Butte; Montana\nHoist,Moulton,Moulton; Butte; Montana\n".repeat(8)
                + "Adit,Gagnon,Gagnon; %s; Montana\n".formatted(town).repeat(8));

        assertThat(trial.fieldsWith(FieldOption.FILTER)).containsExactlyInAnyOrder(filters.split("\\|"));
    }

    @Test
    void aPairOfCoordinatesIsOnePlaceAndASlipCostsNoRow() {
        Trial trial = Trial.of(
                "Name;decimalLatitude;decimalLongitude\n" + "A;46,02;-112,52\n".repeat(4) + "B;4602;-112,52\nC;0;0\n");

        assertThat(trial.values("Coordinates")).startsWith("46.02, -112.52").endsWith("", "");
        assertThat(trial.warnings()).contains("left empty: rows 6, 7");
    }

    @Test
    void aHeadingGivesItsUnitAndAReadableLabel() {
        assertThat(Trial.of("Name,Weight (kg),SetColour,dc:type\nA,5,red,jug\n")
                        .collection()
                        .fields())
                .extracting(FieldDefinition::labelWithUnit)
                .containsExactly("Weight (kg)", "Set colour", "Type");
    }

    @Test
    void filtersAreWhatAVisitorWouldUse() {
        Trial trial = Trial.of("Title,Rights,Kind,Code,Genre,Made,Same,Rare,Pages\n"
                + IntStream.range(0, 40)
                        .mapToObj(at -> "T%d,CC%d,%s,K%d,Style %d,%d,x y,%s,%d%n"
                                .formatted(
                                        at,
                                        at % 2,
                                        at == 0 ? "odd" : "usual",
                                        at % 3,
                                        at % 5,
                                        1900 + at,
                                        at < 2 ? "r" + at : "",
                                        at % 4))
                        .collect(Collectors.joining()));

        assertThat(trial.fieldsWith(FieldOption.FILTER)).containsExactly("Genre", "Made");
        assertThat(trial.fieldsWith(FieldOption.ON_CARDS)).containsExactly("Genre", "Made");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Size 20*30*40 cm#                <p>Size 20*30*40 cm</p>
            Signed <illegible> lower left#   <p>Signed &lt;illegible&gt; lower left</p>
            1. Height⏎- Width#               <p>1. Height<br />- Width</p>
            <p>A <b>blue</b> jug</p>#        <p>A <strong>blue</strong> jug</p>
            One⏎\\nTwo\\nThree#              <p>One<br />Two<br />Three</p>
            """)
    void aDescriptionShowsAsItWasTypedOrFormatted(String cell, String html) {
        assertThat(Trial.ofColumn("Body (HTML)", cell.replace("⏎", "\n"))
                        .created()
                        .map(item -> item.description().html().replace("\n", "")))
                .containsExactly(html);
    }

    @Test
    void picturesComeInOrderAndEachOnce() {
        Trial trial = Trial.of("Name,img1,img2,thumb\nA,https://a.example/1.jpg,\"https://a.example/2.jpg,"
                + " https://a.example/1.jpg\",https://a.example/t.jpg\nB,C:\\Photos\\A7.JPG,,\n");

        assertThat(trial.created().map(item -> item.refs().all()))
                .containsExactly(
                        List.of("https://a.example/1.jpg", "https://a.example/2.jpg"), List.of("C:\\Photos\\A7.JPG"));
        assertThat(trial.collection().fields()).isEmpty();
    }
}
