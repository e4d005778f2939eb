package app.vitrine.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextKeysTest {
    @ParameterizedTest
    @CsvSource({"Honda, 'HONDA '", "Straße, STRASSE", "Иж, ИЖ", "Motobécane, Motobe\u0301cane", "BMW, ＢＭＷ"})
    void caseSpacingAndEncodingMakeNoOtherName(String one, String other) {
        assertThat(TextKeys.identity(one)).isEqualTo(TextKeys.identity(other));
    }

    @Test
    void anAccentMakesAnotherName() {
        assertThat(TextKeys.identity("Müller")).isNotEqualTo(TextKeys.identity("Muller"));
    }

    @ParameterizedTest
    @CsvSource({
        "MT-07, mt07",
        "CB750, cb 750",
        "Łódź, lodz",
        "Иван, иван",
        "本田技研工業, 本田",
        "Commando, comman",
        "R80 G/S, r80gs"
    })
    void aSearchKeyHoldsWhatPeopleType(String stored, String typed) {
        assertThat(TextKeys.search(stored)).contains(TextKeys.search(typed));
    }

    @Test
    void namesSortNaturally() {
        List<String> sorted = List.of("aprilia", "BMW", "Čezeta", "Ducati", "No. 2", "No. 10", "Zündapp");

        assertThat(sorted).isSortedAccordingTo(Comparator.comparing(TextKeys::sort));
    }

    @Property(seed = "3")
    void numbersSortByTheirValue(@ForAll @LongRange(min = 0) long one, @ForAll @LongRange(min = 0) long other) {
        assertThat(Integer.signum(TextKeys.sort("No. " + one + "a").compareTo(TextKeys.sort("No. 0" + other + "a"))))
                .isEqualTo(Long.compare(one, other));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ENGLISH | The Road    | Road
            ENGLISH | [Untitled]  | Untitled]
            ENGLISH | “An Ode”    | Ode”
            ENGLISH | A 4         | A 4
            ENGLISH | Theatre     | Theatre
            ENGLISH | Die Hard    | Die Hard
            ENGLISH | ?           | ?
            GERMAN  | Die Räuber  | Räuber
            FRENCH  | L’Étranger  | Étranger
            SPANISH | ¡El Túnel!  | Túnel!
            """)
    void aTitleSortsWithoutItsLeadingArticleAndPunctuation(Language language, String title, String sortedAs) {
        Language.use(language);
        try {
            assertThat(TextKeys.title(title)).isEqualTo(TextKeys.sort(sortedAs));
        } finally {
            Language.use(Language.ENGLISH);
        }
    }
}
