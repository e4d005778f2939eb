package app.vitrine.transfer.items;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TitleGuessTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Autore,Titolo",
                "Authors,label",
                "Auteurs,item_name",
                "CameraMaker,CameraModel",
                "Produzent,Weinname",
                "dc:creator,dc:title",
                "著者,書名",
                "作者,书名",
                "Автор,Название"
            })
    void theMakerAndTheNameAreFoundByTheWordsOfTheirHeadings(String header) {
        assertThat(Trial.of("pid," + header + "\nobj1,Ames,Rivers\nobj2,Ito,Mills\n")
                        .titles())
                .containsExactly("Ames/Rivers", "Ito/Mills");
    }

    @Test
    void withoutAHeaderTheyAreFoundByTheirValues() {
        assertThat(Trial.of("Jane Ames,Rivers of the north,Travel\nJane Ames,A mill in 1900,History\nKen Ito,Tea at"
                                + " five,Travel\n")
                        .titles())
                .containsExactly("Jane Ames/Rivers of the north", "Jane Ames/A mill in 1900", "Ken Ito/Tea at five");
        assertThat(Trial.of("A1,Honda,Gold Wing,1975\nA2,Honda,Dream,1960\nA3,Norton,Commando,1974\n")
                        .titles())
                .startsWith("Honda/Gold Wing");
    }

    @Test
    void anIdIsNotTheNameWhileAColumnReadsLikeOne() {
        assertThat(Trial.of("Xyz,Wording\nx-101,Blue jug\nx-102,Tin cup\n").titles())
                .containsExactly("/Blue jug", "/Tin cup");
    }

    @Test
    void aCellCanHoldSeveralMakersOrNone() {
        Trial trial = Trial.of("Title,Author,Additional Authors\nA,\"Ames, J.; Ito, K.\",\nB,Roe|Poe,Jo"
                + " Doe\nC,Unknown,\nD,\"Smith, J.\",\n");

        assertThat(trial.created().map(item -> item.makers()))
                .containsExactly(
                        List.of("Ames, J.", "Ito, K."),
                        List.of("Roe", "Poe", "Jo Doe"),
                        List.of(),
                        List.of("Smith, J."));
        assertThat(Trial.of("Title,Author\nA,\"Jane Ames, Ken Ito\"\n").titles())
                .containsExactly("Jane Ames; Ken Ito/A");
        assertThat(Trial.of("Titre,Prénom,Nom\nA,Jane,Ames\n").titles()).containsExactly("Jane Ames/A");
    }

    @ParameterizedTest
    @CsvSource({"Make,Model,MAKER_FIRST", "Artist,Title,NAME_FIRST", "Author,Name,NAME_FIRST", "Colour,Name,NO_MAKERS"})
    void aBrandLeadsTheTitleAndAPersonFollowsIt(String first, String second, Titles titles) {
        assertThat(Trial.of(first + "," + second + "\nRed,Jug\n")
                        .collection()
                        .settings()
                        .titles())
                .isEqualTo(titles);
    }

    @Test
    void aRowWithoutANameIsAnItemAndALongTitleIsKept() {
        Trial trial = Trial.of("Title,Year\n,1950\n" + "long ".repeat(60) + "x,1951\n");

        assertThat(trial.titles()).containsExactly("/[Untitled]", "/" + "long ".repeat(60) + "x");
        assertThat(trial.warnings()).contains("untitled item: row 2");
    }

    @Test
    void rowsThatWereOnlyNumberedAndALastRowOfSumsAreNoItems() {
        Trial trial = Trial.of("No,Title,Colour,Size,Bottles\n"
                + "1,A,red,S,2\n2,B,red,M,3\n3,C,red,M,1\n4,D,blue,L,4\n5,,,,\n,All bottles,,,10\n");

        assertThat(trial.titles()).containsExactly("/A", "/B", "/C", "/D");
        assertThat(trial.warnings()).contains("is left out: row 6");
        assertThat(trial.report().rejected()).extracting(Rejection::row).containsExactly(7);
    }

    @Test
    void thingsWithoutANameAreNamedBySeveralColumns() {
        assertThat(Trial.of("Genus,Species\nRosa,canina\nRosa,gallica\n").titles())
                .containsExactly("/Rosa canina", "/Rosa gallica");
        Trial coins = Trial.of("Country,Denomination,Year\n"
                + IntStream.range(1950, 1960)
                        .mapToObj(year -> "Peru,One sol," + year + "\n")
                        .collect(Collectors.joining()));
        assertThat(coins.titles()).startsWith("/Peru One sol 1950");
        assertThat(coins.fieldsWith(FieldOption.FILTER)).containsExactly("Year");
    }

    @Test
    void neitherASizeNorALongTextIsTheNameWhileAKindCanBe() {
        Trial clothes = Trial.of("Brand,Size,Category\nAmes,S,Hat\nAmes,XL,Coat\nIto,M,Hat\nIto,L,Coat\n");
        assertThat(clothes.titles()).startsWith("Ames/Hat", "Ames/Coat");
        assertThat(clothes.values("Category")).startsWith("Hat", "Coat");

        String head = "laureate head facing right, with a legend that runs around the rim from the ";
        assertThat(Trial.of("Obverse,Ruler\n\"" + head + "left\",Nero\n\"" + head + "top\",Otho\n")
                        .titles())
                .containsExactly("/Nero", "/Otho");
    }

    @Test
    void aDescriptionThatRepeatsCanBeTheName() {
        assertThat(Trial.of("Number,Description\n" + "1,Chair\n2,Table\n".repeat(5))
                        .titles())
                .hasSize(10)
                .startsWith("/Chair", "/Table");
    }

    @Test
    void aRowWithOnlyTheZeroOfAFormulaIsNoItem() {
        assertThat(Trial.of("Name,Total\nJug,5\n,0.00\n").titles()).containsExactly("/Jug");
    }

    @Test
    void aScriptsSheetLandsInAnExistingCollectionAsItAlwaysDid() {
        Trial trial = Trial.of("Make,Model\nHonda,CB750\n")
                .then("Model,Autore,SetName,Empty,Description,id\nA,Unknown,B,,*as Markdown*,7\n");

        assertThat(trial.collection().fields())
                .extracting(FieldDefinition::label)
                .containsExactly("Autore", "SetName", "Empty", "ID");
        assertThat(trial.fieldsWith(FieldOption.PRIVATE)).isEmpty();
        assertThat(trial.created().map(item -> item.description().html().strip()))
                .containsExactly("<p><em>as Markdown</em></p>");
    }
}
