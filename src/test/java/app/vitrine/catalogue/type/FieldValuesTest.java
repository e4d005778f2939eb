package app.vitrine.catalogue.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.Problems;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldValuesTest {
    static FieldDefinition field(FieldType type, String unit, String minimum, String maximum) {
        return new FieldDraft("Label", type, unit, "Red\nDark, blue\nred ", minimum, maximum, Set.of())
                .define(1, "label", new Problems());
    }

    private static FieldDefinition field(FieldType type) {
        return field(type, type == FieldType.MONEY ? "€" : "kg", "", "");
    }

    private static String problem(FieldDefinition field, String typed) {
        Problems problems = new Problems();
        field.read(List.of(typed), problems);
        InvalidException invalid = catchThrowableOfType(InvalidException.class, problems::throwIfAny);
        return invalid == null ? "" : invalid.fields().get(field.inputName()).text();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            MONEY        | 12.499,50   | 12499.5    | €12,499.50
            MONEY        | 12,499.50   | 12499.5    | €12,499.50
            MONEY        | 12 499,50   | 12499.5    | €12,499.50
            MONEY        | € 900       | 900        | €900
            MONEY        | -1'250 €    | -1250      | -€1,250
            DECIMAL      | 3,6 KG      | 3.6        | 3.6 kg
            DECIMAL      | .5          | 0.5        | 0.5 kg
            DECIMAL      | 0,125       | 0.125      | 0.125 kg
            DECIMAL      | 1.250       | 1.25       | 1.25 kg
            WHOLE_NUMBER | 1,250       | 1250       | 1250 kg
            WHOLE_NUMBER | 1.250.000   | 1250000    | 1,250,000 kg
            WHOLE_NUMBER | 0           | 0          | 0 kg
            YEAR         | 1969.0      | 1969       | 1969
            DATE         | 25.03.2019  | 2019-03-25 | 25 March 2019
            DATE         | 25 mar 2019 | 2019-03-25 | 25 March 2019
            YES_NO       | TRUE        | yes        | Yes
            CHOICE       | dark, BLUE  | Dark, blue | Dark, blue
            TEXT         | 0042        | 0042       | 0042
            """)
    void whatIsTypedIsStoredInOneSpellingAndShownInAnother(FieldType type, String typed, String stored, String shown) {
        assertThat(field(type).read(List.of(typed), new Problems())).containsExactly(stored);
        assertThat(field(type).display(stored).replace('\u00a0', ' ')).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MONEY        | 1.250
            MONEY        | $900
            MONEY        | 9.999,999
            WHOLE_NUMBER | 1.5
            WHOLE_NUMBER | 1.000
            WHOLE_NUMBER | 1e9
            WHOLE_NUMBER | 1000000000000000
            DECIMAL      | 1,2,3
            DECIMAL      | 1,250
            DECIMAL      | -
            YEAR         | 19690
            DATE         | 03/04/2020
            DATE         | 31.02.2020
            DATE         | 1.2.20
            YES_NO       | maybe
            CHOICE       | Green
            LINK         | javascript:alert(1)
            """)
    void whatIsWrongOrUnclearIsRefused(FieldType type, String typed) {
        assertThat(problem(field(type), typed)).isNotEmpty();
    }

    @Test
    void boundsIncludeTheirEndsAndAreNamedInTheRefusal() {
        assertThat(problem(field(FieldType.MONEY, "€", "0", ""), "0")).isEmpty();
        assertThat(problem(field(FieldType.MONEY, "€", "0", ""), "-0.01")).isEqualTo("This must be at least €0.");
        assertThat(problem(field(FieldType.DATE, "", "", "1.1.2000"), "2000-01-02"))
                .isEqualTo("This must be at most 1 January 2000.");
        assertThatThrownBy(() -> field(FieldType.YEAR, "", "2000", "1900")).isInstanceOf(InvalidException.class);
    }

    @Test
    void choicesThatDifferOnlyInCaseAreOne() {
        assertThat(field(FieldType.CHOICES).choices()).containsExactly("Red", "Dark, blue");
    }

    @ParameterizedTest
    @CsvSource({
        "Guitars, Builder, Guitar, Builders",
        "Watches, Company, Watch, Companies",
        "Glasses, Press, Glass, Presses",
        "Series, Studio, Series, Studios",
        "Curiosities, Donkey, Curiosity, Donkeys"
    })
    void aCollectionsOtherWordsAreGuessed(String items, String maker, String item, String makers) {
        assertThat(new CollectionLabels(items, "", "", maker, "Name"))
                .isEqualTo(new CollectionLabels(items, item, makers, maker, "Name"));
    }

    @Property(seed = "9")
    void aStoredValueReadsBackAsItself(@ForAll FieldType type, @ForAll("typing") String typed) {
        Optional<String> stored = field(type).parse(typed);

        assertThat(stored.flatMap(value -> field(type).parse(value))).isEqualTo(stored);
    }

    @Property(seed = "10")
    void anAmountThatIsShownReadsBackExactly(
            @ForAll @BigRange(min = "0", max = "999999999999") @Scale(2) BigDecimal amount) {
        FieldDefinition price = field(FieldType.MONEY);
        String stored = amount.stripTrailingZeros().toPlainString();

        assertThat(price.parse(price.display(stored))).contains(stored);
    }

    @Provide
    Arbitrary<String> typing() {
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(12),
                Arbitraries.strings().withChars("0112.,- ").ofMaxLength(10));
    }

    @Test
    void aNumberMayHaveFifteenDigits() {
        assertThat(problem(field(FieldType.WHOLE_NUMBER), "9".repeat(15))).isEmpty();
        assertThat(problem(field(FieldType.WHOLE_NUMBER), "9".repeat(16))).contains("15 digits");
    }

    @ParameterizedTest
    @CsvSource({
        "Old bikes, '', 85 old bikes",
        "Wine, '', 85 items",
        "Wine, Bottle, 85 bottles",
        "Watkins, Item, 85 items",
        "Cacti, Cactus, 85 cacti"
    })
    void itemsAreCountedByTheCollectionsNameOnlyIfThatIsTheirPlural(String items, String item, String counted) {
        assertThat(new CollectionLabels(items, item, "", "Maker", "Name").count(85))
                .isEqualTo(counted);
    }
}
