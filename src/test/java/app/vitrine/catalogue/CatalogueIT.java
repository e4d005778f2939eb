package app.vitrine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.platform.web.http.Address;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CatalogueIT extends PageTest {
    private final String maker = unique("Moto ");
    private Browser editor;

    @BeforeEach
    void logIn() {
        editor = loggedIn(Role.EDITOR);
    }

    private List<String> found(String query) {
        Browser reader = anonymous()
                .open(BIKES + "?maker=" + Address.encode(maker))
                .fill("Search bikes", query)
                .press("Search");
        assertThat(reader.status()).isEqualTo(200);
        return reader.texts(".card h2").stream()
                .map(title -> title.replace(maker + " ", ""))
                .toList();
    }

    @Test
    void aBikeIsAddedShownEditedAndDeleted() {
        editor.open(ADMIN_BIKES)
                .follow("Add bike")
                .fill("Maker", maker)
                .fill("Model", "<V7>")
                .fill("Year", "1971")
                .fill("Engine", "748 cc")
                .fill("Image URL", "https://pictures.example/a.jpg?b=\"c\"")
                .fill("Description", "*Green*")
                .press("Save");

        Browser reader = anonymous().open("/").follow(maker + " <V7>");
        assertThat(reader.texts(".facts dd, .prose em")).containsExactly("Green", maker, "1971", "748 cc");
        assertThat(reader.attributes("main img", "src")).containsExactly("https://pictures.example/a.jpg?b=\"c\"");

        editor.open("/admin" + reader.path())
                .fill("Year", "")
                .fill("Engine", "750 cc")
                .press("Save");
        assertThat(reader.open(reader.path()).texts(".facts dd")).containsExactly(maker, "750 cc");

        editor.open("/admin" + reader.path()).follow("Delete");
        assertThat(editor.texts("h1")).containsExactly("Delete “" + maker + " <V7>”?");
        assertThat(reader.open(reader.path()).status()).isEqualTo(200);
        editor.press("Delete");
        assertThat(reader.open(reader.path()).status()).isEqualTo(404);
    }

    @Test
    void eachMistakeStandsBesideItsFieldAndNothingIsSaved() {
        editor.open(ADMIN_BIKES + "/new")
                .fill("Maker", maker)
                .fill("Year", "1899")
                .fill("Engine", "kept")
                .fill("Image URL", "javascript:alert(1)")
                .press("Save");

        assertThat(editor.problem("Model")).isEqualTo("Model is required.");
        assertThat(editor.problem("Year")).contains("1900 to 2100");
        assertThat(editor.problem("Image URL")).contains("http");
        assertThat(List.of(editor.value("Year"), editor.value("Engine"))).containsExactly("1899", "kept");
        assertThat(sql.number("select count(*) from maker where name = ?", maker))
                .isZero();
    }

    @Test
    void aChangeToOneFieldAloneIsAConflictForTheNextEditor() {
        String form = ADMIN_BIKES + "/" + addBike(editor, maker, unique("V"));
        Browser second = loggedIn(Role.EDITOR).open(form).fill("Engine", "twin");
        editor.open(form).fill("Year", "1971").press("Save");

        assertThat(second.press("Save").problem("Year")).isEqualTo("The saved version has: 1971");
        assertThat(second.value("Engine")).isEqualTo("twin");
    }

    @Test
    void theMakerFilterAndTheSearchCombine() {
        List.of("MT-07", "R80 G/S", "100% Łódź", "It's").forEach(model -> addBike(editor, maker, model));
        addBike(editor, unique("Other"), "MT-07");

        assertThat(found("mt07")).containsExactly("MT-07");
        assertThat(found("g/s r80")).containsExactly("R80 G/S");
        assertThat(found("it's")).containsExactly("It's");
        assertThat(found("lodz")).containsExactly("100% Łódź");
        assertThat(found("100%")).containsExactly("100% Łódź");
        assertThat(found(" ")).hasSize(4);
        assertThat(found("\" AND *")).isEmpty();
    }

    @Test
    void aFilteredListIsPagedInNaturalOrderAndCanBeBookmarked() {
        IntStream.rangeClosed(1, 26).forEach(number -> addBike(editor, maker, "No. " + (27 - number)));
        String bookmark = anonymous()
                .open(BIKES + "?maker=" + Address.encode(maker))
                .fill("Search bikes", "no")
                .press("Search")
                .follow("Next")
                .path();

        Browser later = anonymous().open(bookmark);

        assertThat(later.texts(".card h2")).containsExactly(maker + " No. 25", maker + " No. 26");
        assertThat(later.texts(".chip")).containsExactly("Remove “no”", "Remove Maker: " + maker);
    }

    @Test
    void theAdminTableIsSortedByMakerAndModel() {
        String tag = unique("t");
        addBike(editor, "Zündapp", "A1 " + tag);
        addBike(editor, "aprilia", "b " + tag);
        addBike(editor, "aprilia", "A1 " + tag);

        assertThat(editor.open(ADMIN_BIKES + "?q=" + tag).texts("tbody td:nth-child(3), tbody th"))
                .containsExactly("aprilia", "A1 " + tag, "aprilia", "b " + tag, "Zündapp", "A1 " + tag);
    }

    @Test
    void aNameThatStartsWithItsMakerDoesNotRepeatIt() {
        String maker = unique("Nikon");
        long id = addBike(loggedIn(Role.EDITOR), maker, maker.toUpperCase(Locale.ROOT) + " F");

        assertThat(anonymous().open(BIKES + "/" + id).texts("h1, title"))
                .containsExactly(maker + " F · Vitrine", maker + " F");
        assertThat(anonymous().open(BIKES + "?maker=" + maker).texts(".card h2"))
                .containsExactly(maker + " F");
    }
}
