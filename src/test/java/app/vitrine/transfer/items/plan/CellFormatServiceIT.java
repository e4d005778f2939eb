package app.vitrine.transfer.items.plan;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ServiceTest;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import org.junit.jupiter.api.Test;

/** Inside the server, whose JSON binding reads the mappings of earlier imports. */
class CellFormatServiceIT extends ServiceTest {
    @Test
    void aFormatIsStoredAsEarlierVersionsStoredIt() throws Exception {
        String stored = """
                {"answered":false,"decimalComma":true,"literal":%s,"monthFirst":false,"separator":"USUAL"}""";
        try (Jsonb json = JsonbBuilder.create()) {
            for (CellReading reading : CellReading.values()) {
                CellFormat format = new CellFormat(true, false, false, ListSeparator.USUAL, reading);
                String text = stored.formatted(reading == CellReading.EXACT);

                assertThat(json.fromJson(text, CellFormat.class)).isEqualTo(format);
                assertThat(json.toJson(format)).contains("\"literal\":" + (reading == CellReading.EXACT));
            }
        }
    }
}
