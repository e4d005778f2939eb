package app.vitrine.catalogue.type;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesInLanguagesTest {
    @AfterEach
    void speakEnglish() {
        Language.use(Language.ENGLISH);
    }

    private static FieldDefinition field(FieldType type, String unit) {
        return FieldValuesTest.field(type, unit, "", "");
    }

    private static Optional<String> typed(FieldDefinition field, String text) {
        FieldInput input = new FieldInput(field, List.of(), List.of());
        input.setText(text);
        return field.parse(input.typed().get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ENGLISH | 25 March 2019       | €12,499.50  | 1.125 kg
            GERMAN  | 25. März 2019       | 12.499,50 € | 1,125 kg
            FRENCH  | 25 mars 2019        | 12 499,50 € | 1,125 kg
            SPANISH | 25 de marzo de 2019 | 12.499,50 € | 1,125 kg
            """)
    void valuesAreShownAndReadInTheSitesWay(Language language, String date, String money, String weight) {
        Language.use(language);
        FieldDefinition decimal = field(FieldType.DECIMAL, "kg");

        assertThat(Stream.of(
                                field(FieldType.DATE, "").display("2019-03-25"),
                                field(FieldType.MONEY, "€").display("12499.5"),
                                decimal.display("1.125"))
                        .map(Text::line))
                .containsExactly(date, money, weight);
        assertThat(typed(field(FieldType.DATE, ""), date)).contains("2019-03-25");
        assertThat(typed(field(FieldType.MONEY, "€"), money)).contains("12499.5");
        assertThat(typed(decimal, weight)).contains("1.125");
        assertThat(typed(decimal, new FieldInput(decimal, List.of("1.125"), List.of()).getText()))
                .contains("1.125");
    }

    @Test
    void whereAPointGroupsThousandsItIsNotTakenForADecimalPoint() {
        Language.use(Language.GERMAN);

        assertThat(typed(field(FieldType.DECIMAL, "kg"), "1.250")).isEmpty();
        assertThat(typed(field(FieldType.DECIMAL, "kg"), "1.250 kg")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "GERMAN, Gitarren, Hersteller, 2 Gitarren, Gitarren, Hersteller",
        "FRENCH, Guitares, Luthier, 2 guitares, Guitare, Luthiers",
        "SPANISH, Relojes, Autor, 2 relojes, Reloj, Autores"
    })
    void wordsFollowTheLanguage(Language language, String items, String maker, String two, String item, String makers) {
        Language.use(language);
        CollectionLabels labels = new CollectionLabels(items, "", "", maker, "Name");

        assertThat(List.of(labels.count(2), labels.item(), labels.makers())).containsExactly(two, item, makers);
    }
}
