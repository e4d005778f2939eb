package app.vitrine.catalogue.maker;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MakersIT extends PageTest {
    private final String maker = unique("Maker ");
    private Browser editor;

    @BeforeEach
    void logIn() {
        editor = loggedIn(Role.EDITOR);
    }

    private Browser pageOf(String name) {
        return editor.open(ADMIN_BIKES + "/makers/" + sql.number("select id from maker where name = ?", name));
    }

    private String makerOf(long bike) {
        return anonymous().open(BIKES + "/" + bike).texts(".facts dd").get(0);
    }

    @Test
    void anAddedMakerIsOfferedAndCannotBeAddedTwice() {
        editor.open(ADMIN_BIKES + "/makers").fill("Name", maker).press("Add maker");

        assertThat(editor.fill("Name", maker.toUpperCase(Locale.ROOT))
                        .press("Add maker")
                        .problem("Name"))
                .contains("already");
        assertThat(editor.fill("Name", " ").press("Add maker").problem("Name")).contains("required");
        assertThat(editor.open(ADMIN_BIKES + "/new").attributes("datalist option", "value"))
                .containsOnlyOnce(maker);
    }

    @Test
    void aMakerTypedInAnotherCaseIsTheSameMaker() {
        addBike(editor, maker, "One");

        assertThat(makerOf(addBike(editor, maker.toUpperCase(Locale.ROOT) + " ", "Two")))
                .isEqualTo(maker);
    }

    @Test
    void renamingReachesTheBikesAndPointsToMergingWhenTheNameIsTaken() {
        long bike = addBike(editor, maker, "One");
        addBike(editor, maker + " other", "Two");

        assertThat(pageOf(maker).fill("Name", maker + " OTHER").press("Save").problem("Name"))
                .contains("merge");
        editor.fill("Name", maker.toUpperCase(Locale.ROOT)).press("Save");
        assertThat(makerOf(bike)).isEqualTo(maker.toUpperCase(Locale.ROOT));
    }

    @Test
    void mergingMovesTheBikesAndDeletesTheMaker() {
        addBike(editor, maker, "One");
        long bike = addBike(editor, maker + " typo", "Two");

        assertThat(pageOf(maker + " typo").press("Merge").problem("Merge into")).isNotEmpty();
        editor.fill("Merge into", maker).press("Merge");

        assertThat(makerOf(bike)).isEqualTo(maker);
        assertThat(sql.column("select name from maker")).doesNotContain(maker + " typo");
    }

    @Test
    void aMakerInUseIsNotDeletedAndTheCountSaysWhy() {
        List<Long> bikes = List.of(addBike(editor, maker, "One"), addBike(editor, maker, "Two"));

        assertThat(pageOf(maker).press("Delete").alert()).contains("in use by 2 bikes");

        bikes.forEach(bike -> editor.open(ADMIN_BIKES + "/" + bike + "/delete").press("Delete"));
        assertThat(pageOf(maker).press("Delete").alert()).contains("in the trash");
        editor.open(ADMIN_BIKES + "/purge").press("Delete");
        assertThat(pageOf(maker).press("Delete").notice()).endsWith("was deleted.");
    }
}
