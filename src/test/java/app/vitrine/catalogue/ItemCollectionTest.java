package app.vitrine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.Problems;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of a collection and its fields, without a server. */
class ItemCollectionTest {
    private final ItemCollection guitars = new ItemCollection(
            "guitars", new CollectionLabels("Guitars", "", "", "Builder", "Model"), CollectionSettings.DEFAULT);

    private static FieldDraft text(String label) {
        return new FieldDraft(label, FieldType.TEXT, "", "", "", "", Set.of());
    }

    @Test
    void aFieldsSlugAvoidsOtherFieldsAndTheParametersOfAList() {
        Stream.of("Year", "Year!", "Page").forEach(label -> guitars.addField(text(label)));

        assertThat(guitars.definition().fields())
                .extracting(FieldDefinition::slug)
                .containsExactly("year", "year-2", "page-2");
    }

    @Test
    void aLabelIsUniqueAmongTheFieldsTheMakerAndTheName() {
        Field year = guitars.addField(text("Year"));

        for (String taken : List.of("YEAR", "builder", "Model")) {
            assertThatThrownBy(() -> guitars.addField(text(taken))).isInstanceOf(InvalidException.class);
        }
        assertThat(guitars.redefine(year, text("YEAR")).slug())
                .as("its own label")
                .isEqualTo("year");
    }

    @Test
    void anItemHasALimitedNumberOfMakersAndTerms() {
        List<String> many =
                IntStream.rangeClosed(0, 500).mapToObj(Integer::toString).toList();
        CollectionDefinition collection = new CollectionDefinition(
                new CollectionLabels("A", "", "", "B", "C"),
                CollectionSettings.DEFAULT,
                List.of(new FieldDraft("Tags", FieldType.TERMS, "", "", "", "", Set.of())
                        .define(1, "tags", new Problems())));

        assertThat(catchThrowableOfType(
                                InvalidException.class,
                                () -> Item.of(
                                        collection,
                                        new ItemDraft(
                                                many,
                                                "Jug",
                                                Map.of("tags", many),
                                                PictureRefs.NONE,
                                                "",
                                                List.of(),
                                                true)))
                        .fields())
                .containsOnlyKeys("maker", "field-1");
    }
}
