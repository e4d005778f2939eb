package app.vitrine.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AccentTest {
    @Property(seed = "52")
    void anyColourBecomesReadableOnBothPages(@ForAll @IntRange(max = 0xFFFFFF) int rgb) {
        Accent accent = Accent.of("#%06x".formatted(rgb));

        for (Accent page : List.of(Accent.LIGHT_WASH, Accent.DARK_WASH)) {
            assertThat(accent.readableOn(page).contrastWith(page)).isGreaterThan(4.5);
        }
    }

    @Test
    void contrastIsAsWcagDefinesIt() {
        assertThat(Accent.of("#767676").contrastWith(Accent.of("#ffffff"))).isBetween(4.54, 4.55);
    }
}
