package app.vitrine.catalogue.item;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructuredDataTest {
    private static JsonObject of(Titles titles, String currency, String price, String availability) {
        FieldDefinition money =
                new FieldDefinition(1, "price", "Price", FieldType.MONEY, currency, List.of(), "", "", Set.of());
        FieldDefinition state =
                new FieldDefinition(2, "state", "State", FieldType.AVAILABILITY, "", List.of(), "", "", Set.of());
        CollectionDefinition collection = new CollectionDefinition(
                new CollectionLabels("Bikes", "", "", "Maker", "Model"),
                CollectionSettings.DEFAULT.with(Visibility.PUBLIC, titles, false),
                availability.isEmpty() ? List.of(money) : List.of(money, state));
        ItemDraft draft = new ItemDraft(
                List.of("Honda"),
                "CB750",
                Map.of("price", List.of(price), "state", List.of(availability)),
                PictureRefs.NONE,
                "",
                List.of(),
                true);
        ItemDetail item = new ItemDetail(ItemSummary.of(1, collection, Item.of(collection, draft)), "", "", 1);
        return Json.createReader(new StringReader(StructuredData.of(item, path -> path)))
                .readObject();
    }

    @ParameterizedTest
    @CsvSource({"available,InStock", "reserved,OutOfStock", "unavailable,OutOfStock", "sold,SoldOut"})
    void anItemWithAPriceAndACurrencyIsAProductOnOffer(String availability, String term) {
        JsonObject data = of(Titles.MAKER_FIRST, "€", "900", availability);

        assertThat(data.getString("@type")).isEqualTo("Product");
        assertThat(data.getJsonObject("offers"))
                .isEqualTo(Json.createObjectBuilder(Map.of(
                                "@type",
                                "Offer",
                                "availability",
                                "https://schema.org/" + term,
                                "price",
                                "900",
                                "priceCurrency",
                                "EUR"))
                        .build());
    }

    @ParameterizedTest
    @CsvSource({
        "€,900,''",
        "€,'',available",
        "'',900,available",
        "kr,900,available",
        "lei,900,available",
        "€,-5,available"
    })
    void withoutAValidOfferItIsNoProduct(String currency, String price, String availability) {
        JsonObject branded = of(Titles.MAKER_FIRST, currency, price, availability);
        JsonObject work = of(Titles.NAME_FIRST, currency, price, availability);

        assertThat(branded.getString("@type")).isEqualTo("Thing");
        assertThat(branded).containsOnlyKeys("@context", "@type", "name", "url", "description");
        assertThat(work.getString("@type")).isEqualTo("CreativeWork");
        assertThat(work).doesNotContainKey("offers");
    }

    @Test
    void aWorkOnOfferIsBoth() {
        assertThat(of(Titles.NAME_FIRST, "cad", "12.5", "available").get("@type"))
                .hasToString("[\"Product\",\"CreativeWork\"]");
    }
}
