package app.vitrine.transfer.files.match;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.platform.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FileMatcherTest {
    private final List<Candidate> items = new ArrayList<>();
    private List<String> rules;

    private void numbered(String label, String... values) {
        Stream.of(values)
                .forEach(value -> items.add(new Candidate(
                        items.size(), List.of("Item " + value), List.of(), Map.of(label, List.of(value)))));
    }

    private void naming(String... refs) {
        items.add(new Candidate(items.size(), List.of("Thing"), List.of(refs), Map.of()));
    }

    private void called(String... names) {
        Stream.of(names).forEach(name -> items.add(new Candidate(items.size(), List.of(name), List.of(), Map.of())));
    }

    /** Each item's files, joined by spaces. */
    private List<String> match(String... files) {
        FileMatcher matcher = new FileMatcher(List.of(files), label -> label.endsWith("no"));
        items.forEach(matcher::offer);
        FileMatcher.Result result = matcher.result();
        rules = result.rules().stream().map(Message::text).toList();
        return items.stream()
                .map(item -> result.pairs().stream()
                        .filter(pair -> pair.match().item() == item.id())
                        .map(pair -> files[pair.file()])
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void aStockNumberStartsTheName() {
        numbered("Stock no", "A7", "A70");

        assertThat(match("A7_10.jpg", "A70-back.jpg", "a7 (2).JPG", "A7.jpg", "A700.jpg"))
                .containsExactly("A7.jpg a7 (2).JPG A7_10.jpg", "A70-back.jpg");
        assertThat(rules).containsExactly("4 files are matched by “Stock no” at the start of the file name.");
    }

    @Test
    void theFrontComesFirst() {
        numbered("Stock no", "A7");

        assertThat(match("A7-back.jpg", "A7_2.jpg", "A7 front.jpg"))
                .containsExactly("A7 front.jpg A7_2.jpg A7-back.jpg");
    }

    @Test
    void theLongestAndMostExactIdentifierWins() {
        numbered("Stock no", "1985.10", "1985.10.2", "1985.100", "007", "7", "42", "B-3");

        assertThat(match("1985.10.2.jpg", "1985_10_3.jpg", "1985.100a.jpg", "007.jpg", "7.jpg", "0042.jpg", "b3.jpg"))
                .containsExactly(
                        "1985_10_3.jpg", "1985.10.2.jpg", "1985.100a.jpg", "007.jpg", "7.jpg", "0042.jpg", "b3.jpg");
    }

    @Test
    void aFolderForEachItemBeatsTheNumbersOfItsFiles() {
        numbered("Lot no", "1", "2", "3", "4", "5", "6");

        assertThat(match(
                        "p/1/1.jpg", "p/1/2.jpg", "p/2 Vase/1.jpg", "p/3/1.jpg", "p/4/1.jpg", "p/5/1.jpg", "p/6/1.jpg"))
                .startsWith("p/1/1.jpg p/1/2.jpg", "p/2 Vase/1.jpg", "p/3/1.jpg");
        assertThat(rules).singleElement().asString().contains("folder");
    }

    @Test
    void twoRulesThatFitEquallyWellMatchNothing() {
        numbered("Lot no", "1", "2", "12");

        assertThat(match("12/1.jpg", "12/2.jpg")).containsOnly("");
    }

    @Test
    void aFileThatFitsTwoItemsFitsNone() {
        numbered("Stock no", "A7", "a7", "A8");
        called("Vase", "Vase");

        assertThat(match("A7.jpg", "A8.jpg", "vase.jpg")).containsExactly("", "", "A8.jpg", "", "");
    }

    @Test
    void neitherADateNorAColumnOfRepeatedNumbersIdentifies() {
        numbered("Lot no", "2019");
        numbered("Depth", "500", "100", "100", "100");

        assertThat(match("2019-05-03 12.00.jpg", "500.jpg")).containsOnly("");
    }

    @Test
    void namesAndPathsInTheSheetGiveTheOrder() {
        naming("C:\\Photos\\B.JPG", "/objects/a.jpg", "https://a.example/Caf%C3%A9%201.jpg?v=3", "converted.tif");

        assertThat(match("x/a.jpg", "x/b.jpg", "x/Cafe\u0301 1.jpg", "x/converted.jpg"))
                .containsExactly("x/b.jpg x/a.jpg x/Cafe\u0301 1.jpg x/converted.jpg");
    }

    @Test
    void equalNamesAreToldApartOnlyByTheirFolders() {
        naming("A7/1.jpg");
        naming("A8/1.jpg");
        naming("https://a.example/x/default.jpg");
        naming("https://a.example/y/default.jpg");

        assertThat(match("p/A8/1.jpg", "p/A9/1.jpg", "p/default.jpg")).containsExactly("", "p/A8/1.jpg", "", "");
    }

    @Test
    void aFileThatTwoItemsNameGoesToBoth() {
        naming("group.jpg");
        naming("group.jpg");

        assertThat(match("group.jpg")).containsOnly("group.jpg");
    }

    @Test
    void furtherViewsFollowTheNamedFile() {
        items.add(new Candidate(0, List.of("Jug"), List.of("A7_main.jpg"), Map.of("Code", List.of("A7"))));

        assertThat(match("A7_2.jpg", "A7_main.jpg")).containsExactly("A7_main.jpg A7_2.jpg");
        assertThat(rules).hasSize(2);
    }

    @Test
    void anItemsNameMayBeFollowedByACounterButNotByOtherWords() {
        called("Blue vase", "Rocky", "Rocky 2", "Motobécane", "Jug");

        assertThat(match(
                        "blue-vase_back.jpg",
                        "BlueVase.jpg",
                        "Blue vase large.jpg",
                        "Rocky 2.jpg",
                        "Motobe\u0301cane.png",
                        "p/Jug/IMG_1.jpg"))
                .containsExactly(
                        "blue-vase_back.jpg BlueVase.jpg",
                        "",
                        "Rocky 2.jpg",
                        "Motobe\u0301cane.png",
                        "p/Jug/IMG_1.jpg");
    }

    @Property(tries = 200, seed = "16")
    void eachNumberedFileFindsItsOwnItemAndNoOther(
            @ForAll @Size(min = 1, max = 30) Set<@IntRange(min = 1, max = 1200) Integer> numbers) {
        items.clear();
        numbers.forEach(number -> numbered("Stock no", "A" + number));
        List<String> files = numbers.stream()
                .map(number -> "A" + number + "_" + number % 13 + ".jpg")
                .toList();

        assertThat(match(files.toArray(String[]::new))).isEqualTo(files);
    }

    @Property(tries = 300, seed = "16")
    void noPathBreaksIt(@ForAll String path, @ForAll String value) {
        items.clear();
        items.add(new Candidate(0, List.of(value), List.of(value), Map.of("Stock no", List.of(value))));

        assertThat(match(path).get(0)).isIn("", path);
        assertThat(PhotoGroups.of(List.of(path)).get(0).paths()).containsExactly(path);
    }
}
