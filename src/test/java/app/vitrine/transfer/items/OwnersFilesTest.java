package app.vitrine.transfer.items;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.catalogue.type.FieldOption;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.transfer.items.plan.ColumnTarget;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("shared-data")
class OwnersFilesTest {
    private static Trial read(String name) throws IOException {
        return Trial.of(Path.of(System.getProperty("shared.data"), name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            watkins/Mine photographs.csv| 80|   title|   creator| Mine,Depth|           Subject,Location
            postcards.csv|                192|  title|   creator| Date,Subject|         Subject
            fotografias.csv|              291|  title|   creator| Date,Subject|         Subject
            qatar.csv|                    12|   label|   artist|  Date|                 Tags
            discogs.csv|                  84|   Title|   Artist|  Released,Format|      Format
            shopify.csv|                  53|   Title|   ''|      Price,Tags|           Tags
            woocommerce.csv|              70|   Name|    ''|      Categories|           Categories
            Library Books.xlsx|           1838| Title|   Author|  Subject|              Subject
            libri.csv|                    1284| Titolo|  Autore|  Genere|               ''
            bibliotheque.csv|             39|   Titre|   Auteurs| Date de publication|  ''
            brickset.csv|                 638|  SetName| ''|      Theme,Year|           ''
            """)
    void aRealSheetComesOutAsItsOwnerWouldExpect(
            String file, int items, String name, String maker, String filters, String terms) throws IOException {
        Trial trial = read("owners/" + file);

        assertThat(trial.report().counts()).isEqualTo(new ImportCounts(items, 0, 0, 0));
        assertThat(trial.headingsOf(ColumnTarget.NAME)).containsExactly(name);
        assertThat(String.join("", trial.headingsOf(ColumnTarget.MAKER))).isEqualTo(maker);
        assertThat(trial.fieldsWith(FieldOption.FILTER)).contains(filters.split(","));
        assertThat(StringUtils.split(terms, ','))
                .allMatch(label -> trial.field(label).type() == FieldType.TERMS);
    }

    @Test
    void theirPicturesPlacesAndHiddenRowsAreAllThere() throws IOException {
        assertThat(Set.copyOf(read("owners/watkins/Mine photographs.csv").values("Coordinates")))
                .hasSize(4);
        assertThat(read("owners/postcards.csv")
                        .created()
                        .mapToInt(item -> item.refs().urls().size())
                        .sum())
                .isEqualTo(289);
        assertThat(read("owners/fotografias.csv").created())
                .allMatch(item -> item.refs().files().size() == 1);
        assertThat(read("owners/woocommerce.csv").created().filter(item -> !item.published()))
                .hasSize(15);
        assertThat(read("owners/Library Books.xlsx").fieldsWith(FieldOption.PRIVATE))
                .containsExactly("Shelf Location");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            accession-number-shown-1985.10.xlsx| Accession number| 1985.10,1985.11,1985.20
            furigana-inline-string.xlsx|         Note|             x,y
            iso-date-cells.xlsx|                 Date|             2017-03-16,1999-12-01
            merged-cells-down.xlsx|              Room|             Hall,Hall,Attic,Cellar
            strict-ooxml.xlsx|                   Price|            12.5
            two-row-header.xlsx|                 Width|            12,25,14
            circa-into-year-field.csv|           Year|             c. 1950,44 BC,-44,79,950
            """)
    void aCaseGivesItsValues(String file, String label, String values) throws IOException {
        assertThat(read("cases/" + file).values(label)).containsExactly(values.split(","));
    }
}
