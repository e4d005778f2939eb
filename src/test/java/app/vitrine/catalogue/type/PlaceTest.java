package app.vitrine.catalogue.type;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.catalogue.type.value.Place;
import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "46.5, -112.25",
                "46,5; -112,25",
                "46.50 -112.25",
                "(46.5,-112.25)",
                "46.5° N, 112.25° W",
                "46°30'N 112°15'0\"W",
                "N 46.5 W 112.25",
                "POINT (-112.25 46.5)"
            })
    void aPlaceIsReadHoweverItIsWritten(String typed) {
        assertThat(Place.parse(typed).map(Place::text)).contains("46.5, -112.25");
    }

    @ParameterizedTest
    @ValueSource(strings = {"46.5", "46,5", "91, 0", "0, 181", "Butte, Montana"})
    void otherTextIsNone(String typed) {
        assertThat(Place.parse(typed)).isEmpty();
    }

    @Property(seed = "72")
    void aStoredPlaceReadsAsItself(
            @ForAll @IntRange(min = -900_000, max = 900_000) int north,
            @ForAll @IntRange(min = -180, max = 180) int east) {
        String stored = Place.parse(BigDecimal.valueOf(north, 4) + "; " + east)
                .orElseThrow()
                .text();

        assertThat(Place.parse(stored).map(Place::text)).contains(stored);
    }
}
