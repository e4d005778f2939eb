package app.vitrine.transfer.items;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldOption;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowGroupsTest {
    @Test
    void aProductsVariantsAreSummedUpOnIt() {
        Trial trial = Trial.of("""
                Handle,Title,Option1 Name,Option1 Value,Variant Price,Image Src
                a,Shirt,Size,M,12.50,https://a.example/1.jpg
                a,,,L,9.90,https://a.example/2.jpg
                a,,,,,https://a.example/3.jpg
                b,Cap,Size,S,5,
                c,Hat,Size,S,6,
                d,Mug,Title,Default Title,7,
                """);

        assertThat(trial.titles()).containsExactly("/Shirt", "/Cap", "/Hat", "/Mug");
        assertThat(trial.values("Size")).containsExactly("M+L", "S", "S", "");
        assertThat(trial.values("Price")).startsWith("9.9");
        assertThat(trial.created().findFirst().orElseThrow().refs().urls()).hasSize(3);
        assertThat(trial.warnings()).containsOnlyOnce("2 rows belong to an item");
    }

    @Test
    void aParentMayComeAfterItsChildrenAndBeNamedByIdOrSku() {
        Trial trial = Trial.of("ID,SKU,Name,Regular price,Parent\n2,,Jug - red,8,id:1\n1,J,Jug,,\n3,,Jug -"
                + " blue,6,J\n4,,Cup,3,\n");

        assertThat(trial.titles()).containsExactly("/Jug", "/Cup");
        assertThat(trial.values("Regular price")).containsExactly("6", "3");
    }

    @Test
    void aCodeThatManyItemsShareAndAnArchivesLevelsCombineNothing() {
        assertThat(Trial.of("Site code,Title,Year\nX,A,1950\nX,B,1951\nX,,1952\n")
                        .titles())
                .hasSize(3);
        assertThat(Trial.of("id,Title,Parent\n1,Series,\n2,File,1\n3,Letter,2\n4,Card,2\n")
                        .titles())
                .hasSize(4);
    }

    @Test
    void aShorterHeaderFurtherDownIsNoItem() {
        assertThat(Trial.of("Title,Year,Colour\nA,1950,red\nTitle,Year,\nB,1960,blue\n")
                        .titles())
                .containsExactly("/A", "/B");
    }

    @Test
    void aHeadingOverSeveralColumnsIsJoinedWithThoseBelow() {
        Trial trial = Trial.of("Title,Size (cm),,Purchase,\n,Height,Width,Price,Date\nJug,20,12,5,2020-01-02\n");

        assertThat(trial.collection().fields())
                .extracting(FieldDefinition::labelWithUnit)
                .containsExactly("Height (cm)", "Width (cm)", "Purchase: Price", "Purchase: Date");
        assertThat(trial.fieldsWith(FieldOption.PRIVATE)).hasSize(2);
    }

    @Test
    void aNamelessRowWithAnOptionIsAVariantOfTheProductAboveIt() {
        Trial trial = Trial.of("""
                Product ID,Title,SKU,Option Name 1,Option Value 1,Price
                p1,Tulips,a,Bunch,Small,9
                ,,b,Bunch,Large,7
                p2,Roses,c,,,12
                """);

        assertThat(trial.titles()).containsExactly("/Tulips", "/Roses");
        assertThat(trial.values("Price")).containsExactly("7", "12");
    }

    @Test
    void aProductKeepsTheStockNumbersOfAllItsVariants() {
        Trial trial = Trial.of("""
            Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Barcode
            a,Shirt,Size,M,SH-M,0012345678905
            a,,,L,SH-L,0012345678912
            b,Cap,Size,S,CA-S,
            """);

        assertThat(trial.values("SKU")).containsExactly("SH-M; SH-L", "CA-S");
        assertThat(trial.values("Barcode")).containsExactly("0012345678905; 0012345678912", "");
    }

    @Test
    void stockNumbersThatOverflowALineOfTextCostNoRow() {
        String variants = IntStream.range(0, 90)
                .mapToObj(at -> "a,,SH-" + (1000 + at) + "\n")
                .collect(Collectors.joining());

        Trial trial = Trial.of("Handle,Title,SKU\nb,Cap,CA-S\n").then("Handle,Title,SKU\na,Shirt,SH\n" + variants);

        assertThat(trial.values("SKU").get(0)).startsWith("SH; SH-1000; ").endsWith("; SH-1054");
        assertThat(trial.warnings()).contains("more stock numbers");
    }
}
