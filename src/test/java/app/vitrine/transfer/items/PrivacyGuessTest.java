package app.vitrine.transfer.items;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldOption;
import app.vitrine.transfer.items.plan.Destination;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrivacyGuessTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            pricepaid;            10|20
            Aankoopprijs (in €);  10|20
            Value on 12/07/2019;  10|20
            Lent to;              Jane|Ken
            Shelf Location;       A|B
            Temp loc;             A|B
            Standort;             Flur|Küche
            Private note;         a|b
            Bemerkungen;          a|b
            Добавил;              ann|bob
            Xyz;                  fine|ask jane@example.org
            Xyz;                  fine|+49 30 1234567
            Xyz;                  (555) 123-4567|fine
            Xyz;                  0171 1234567|030 7654321
            Xyz;                  C:\\Users\\jane\\notes.txt|fine
            Xyz;                  Shelf 3|Box 12
            Xyz;                  bought|donated
            Origin;               Jane Ames|Ken Low
            PurchPrice;           10|20
            CurVal;               10|20
            LUCRO%;               10|20
            Nombre del donador;   a|b
            Nro de caja;          1|2
            Alış fiyatı;          10|20
            قیمت خرید;             10|20
            当前持有者;                a|b
            acquisito_da;         a|b
            valor_atual;          10|20
            Source;               nursery|mum|eBay
            Xyz;                  Auction lot 3|from Ken
            Sale price;           keep|200|keep
            Weighted Price;       10|20
            기증자;                  a|b
            display_template;     record|card
            Variant Inventory Policy; deny|continue
            Xyz;                  0|0
            objectid;             a1|a2
            """)
    void aColumnThatMayBePrivateIsSoAndIsNeverAFilterOrOnCards(String heading, String cells) {
        Trial trial = Trial.ofColumn(heading, String.join("|", Collections.nCopies(6, cells)));

        assertThat(trial.collection().fields())
                .singleElement()
                .extracting(FieldDefinition::options)
                .isEqualTo(Set.of(FieldOption.PRIVATE));
        assertThat(trial.warnings()).contains(heading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Price;       10|20
            Nominální hodnota; 10|20
            Tipo de caja; manual|automática
            Nennwert;    10|20
            Source;      State archive|County library
            Face value;  10|20
            Location;    Iran|Butte, Montana
            ISBN;        978-0-306-40615-7|0-306-40615-2
            Order;       Rosales|Poales
            Origin;      South Africa|New Zealand
            Identifier;  1985.10|89-1163
            """)
    void othersStayPublic(String heading, String cells) {
        assertThat(Trial.ofColumn(heading, cells).fieldsWith(FieldOption.PRIVATE))
                .isEmpty();
    }

    @Test
    void aCollectorsOnlyPriceIsWhatWasPaid() {
        assertThat(Trial.of("Name,Price,Bought on\nJug,5,2020-01-02\n").fieldsWith(FieldOption.PRIVATE))
                .contains("Price");
        assertThat(Trial.of(
                                "My collection.csv",
                                "Name,Price\nJug,5\n".getBytes(UTF_8),
                                Destination.named("things"),
                                List.of())
                        .fieldsWith(FieldOption.PRIVATE))
                .contains("Price");
    }

    @ParameterizedTest
    @CsvSource({
        "Price, Unit price, Supplier|Price|Unit price",
        "Price, Cost, Supplier|Cost",
        "Price, Valuation, Supplier|Price|Valuation",
        "RRP, Weight, Supplier"
    })
    void besideASupplierAPriceIsWhatWasPaidUnlessAnotherColumnIs(String first, String second, String hidden) {
        assertThat(Trial.of("Name,Supplier,%s,%s\nJug,Ames,5,3\n".formatted(first, second))
                        .fieldsWith(FieldOption.PRIVATE))
                .containsExactly(hidden.split("\\|"));
    }

    @Test
    void sumsBesideAPricePaidArePrivateButAnAskingPriceIsNot() {
        assertThat(Trial.of("Name,Cost,Total,With tax,Asking price\nJug,5,10,€ 12,€ 20\n")
                        .fieldsWith(FieldOption.PRIVATE))
                .containsExactly("Cost", "Total", "With tax");
    }

    @Test
    void numbersButYearsArePrivateWhereNoHeadingIsUnderstood() {
        String rows = "Mtungi,udongo,1950,12\nKikapu,ukili,1960,30\nKiti,mbao,1970,45\n";

        assertThat(Trial.of("Jina,Nyenzo,Mwaka,Gharama\n" + rows).fieldsWith(FieldOption.PRIVATE))
                .containsExactly("Gharama");
        assertThat(Trial.of("Name,Nyenzo,Mwaka,Gharama\n" + rows).fieldsWith(FieldOption.PRIVATE))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Published;    1|0|-1
            Public view;  yes|no|
            Online;       x||
            Status;       active|draft|archived
            Status;       active|draft|sold
            Sichtbar;     ja|nein|nein
            Hidden;       no|yes|x
            Visibility;   public|private|hidden
            """)
    void onlyTheRowsThatAColumnCallsPublicArePublished(String heading, String cells) {
        Trial trial = Trial.ofColumn(heading, cells);

        assertThat(trial.created().map(item -> item.published())).containsExactly(true, false, false);
        assertThat(trial.warnings()).contains("2 items are hidden from visitors");
    }

    @Test
    void aStatusOfTheThingItselfAndAYearOfPublicationHideNothing() {
        assertThat(Trial.of("Name,Status,Published\nA,sold,1950\nB,for sale,1960\n")
                        .created())
                .hasSize(2)
                .allMatch(item -> item.published());
    }

    @Test
    void emptyColumnsAreLeftOutAndListed() {
        Trial trial = Trial.of("Name,Rating,Colour\nJug,,red\n");

        assertThat(trial.collection().fields())
                .extracting(FieldDefinition::label)
                .containsExactly("Colour");
        assertThat(trial.warnings()).isEqualTo("One empty column is left out: Rating.");
    }

    @Test
    void anImportIntoAPublicCollectionNamesWhatBecomesPublic() {
        assertThat(Trial.of("Name\nJug\n")
                        .then("Name,Colour,Donor\nCup,red,Ames\n")
                        .report()
                        .warnings())
                .first()
                .isEqualTo("This column is new, and visitors will see it at once: Colour.");
    }
}
