package app.vitrine.transfer.items;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.catalogue.type.FieldType;
import app.vitrine.catalogue.type.value.Availability;
import app.vitrine.transfer.items.survey.SaleColumn;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AvailabilityGuessTest {
    private static Trial priced(String heading, String cells) {
        return Trial.of("Name,Price," + heading + "\n"
                + Stream.of(cells.split("\\|", -1))
                        .map(cell -> "Jug,5," + cell + "\n")
                        .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Sold;       yes|no|;                  sold available available
            Sold?;      x||x;                     sold available sold
            In stock?;  1|0|1;                    available sold available
            In stock;   x||x;                     available sold available
            Status;     For sale|On hold|SOLD;    available reserved sold
            Status;     ||sold;                   available available sold
            Available;  yes|no|Not available;     available unavailable unavailable
            For sale;   x||x;                     available unavailable available
            Status;     sold|not available|NFS;   sold unavailable unavailable
            Verfügbar;  ja|nein|verkauft;         available unavailable sold
            Verkauft;   ja|nein|reserviert;       sold available reserved
            """)
    void aColumnThatSaysWhatIsSoldMakesTheCollectionSell(String heading, String cells, String states) {
        Trial trial = priced(heading, cells);

        assertThat(trial.collection().sells()).isTrue();
        assertThat(trial.values("Availability")).containsExactly(states.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Status;       available|on loan
            Status;       active|draft
            In stock;     12|0
            Amount sold;  0|1
            Date sold;    2020-01-02|
            """)
    void otherColumnsDoNot(String heading, String cells) {
        assertThat(priced(heading, cells).collection().sells()).isFalse();
    }

    @Test
    void aLibrarysAvailableBooksAreNotForSale() {
        assertThat(Trial.of("Title,Available\nDune,yes\nEmma,no\n").collection().sells())
                .isFalse();
    }

    @Test
    void aScriptsColumnInAnExistingCollectionStaysWhatItWas() {
        assertThat(Trial.of("Name\nJug\n")
                        .then("Name,Sold\nCup,yes\n")
                        .field("Sold")
                        .type())
                .isEqualTo(FieldType.YES_NO);
    }

    @ParameterizedTest
    @CsvSource({
        "Available,no,SOLD,SOLD",
        "Available,no,RESERVED,RESERVED",
        "Available,yes,UNAVAILABLE,AVAILABLE",
        "Status,not available,SOLD,SOLD",
        "Sold,no,UNAVAILABLE,UNAVAILABLE",
        "Sold,no,SOLD,AVAILABLE"
    })
    void aCellChangesOnlyWhatItContradicts(String heading, String cell, Availability present, Availability after) {
        SaleColumn column =
                new SaleColumn(priced(heading, cell).survey().columns().get(2));

        assertThat(column.read(cell, present)).contains(after);
    }
}
