package app.vitrine.catalogue.field;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CollectionsIT extends CollectionTest {
    private Browser field(String label) {
        return admin.open(design).follow(label);
    }

    private List<String> facts(long item) {
        return anonymous().open(list + "/" + item).texts(".facts dt, .facts dd");
    }

    @Test
    void everyTypeIsTypedShownAndKeptOverASecondSave() {
        addField("Serial", "Text", "Required");
        addField("Notes", "Long text");
        addField("Frets", "Whole number", "Minimum=0");
        addField("Year", "Year", "Show on cards");
        addField("Weight", "Decimal", "Unit=kg");
        addField("Price", "Money", "Unit=€", "Show on cards");
        addField("Bought", "Date");
        addField("Case", "Yes or no");
        addField("Body", "Choice", "Choices=Solid\nHollow");
        addField("Pickups", "Several choices", "Choices=Neck\nMiddle\nBridge");
        addField("Demo", "Link");
        assertThat(admin.open(table + "/new")
                        .fill("Frets", "-1")
                        .tick("Neck", true)
                        .press("Save")
                        .texts(".problem"))
                .containsExactly("Model is required.", "Serial is required.", "This must be at least 0.");
        assertThat(admin.attributes(".several [checked]", "value")).containsExactly("Neck");

        long id = addItem(
                "Fender",
                "Strat",
                "Serial=0042",
                "Notes=One\nTwo",
                "Frets=0",
                "Year=1962",
                "Weight=3,6",
                "Price=12.499,50",
                "Bought=2019-03-25",
                "Case=No",
                "Body=Solid",
                "Bridge",
                "Neck",
                "Demo=https://demo.example/");
        admin.open(table + "/" + id).press("Save");

        assertThat(String.join("|", facts(id)).replace('\u00a0', ' '))
                .isEqualTo("Builder|Fender|Serial|0042|Notes|One Two|Frets|0|Year|1962|Weight|3.6 kg"
                        + "|Price|€12,499.50|Bought|25 March 2019|Case|No|Body|Solid|Pickups|Neck, Bridge"
                        + "|Demo|https://demo.example/");
        assertThat(anonymous().open(list).texts(".brief span")).containsExactly("1962", "€12,499.50");
    }

    @Test
    void fieldsAreRenamedAndReorderedAndKeepTheirAddress() {
        addField("First", "Text", "Offer as a filter");
        addField("Second", "Text");
        long id = addItem("", "One", "First=a", "Second=b");
        addItem("", "Two");

        field("First").fill("Label", "Renamed").press("Save").press("↓");

        assertThat(facts(id)).containsExactly("Second", "b", "Renamed", "a");
        assertThat(listed("?first=a")).containsExactly("One");
        assertThat(field("Second").fill("Label", "renamed").press("Save").problem("Label"))
                .contains("already");
    }

    @Test
    void aFieldMayBeCalledWhatAnAddressAlreadyUses() {
        addField("Page", "Whole number", "Offer as a filter");
        addItem("", "One", "Page=7");
        addItem("", "Two", "Page=8");

        assertThat(anonymous().open(list).fill("Page From", "8").press("Apply").texts(".card h2"))
                .containsExactly("Two");
    }

    @Test
    void changingATypeFirstShowsWhatWouldNotConvert() {
        addField("Frets", "Text");
        long good = addItem("", "Good", "Frets=22");
        long bad = addItem("", "Bad", "Frets=about 20");

        field("Frets")
                .choose("Type", "Whole number")
                .tick("Offer as a filter", true)
                .press("Save");
        assertThat(admin.texts(".loss label")).containsExactly("“about 20” becomes");
        assertThat(admin.press("Save").texts(".loss li")).as("without the tick").hasSize(1);
        assertThat(facts(bad)).contains("about 20");

        admin.tick("Delete the values", true).press("Save");
        assertThat(facts(good)).contains("22");
        assertThat(facts(bad)).doesNotContain("Frets");
        assertThat(listed("?frets_from=21")).containsExactly("Good");
        assertThat(listed("?q=about")).isEmpty();
    }

    @Test
    void aLossThatGrewSinceItWasShownIsShownAgain() {
        addField("Frets", "Text");
        addItem("", "Bad", "Frets=many");
        Browser slow = loggedIn(Role.ADMIN)
                .open(design)
                .follow("Frets")
                .choose("Type", "Year")
                .press("Save");
        addItem("", "Worse", "Frets=more");

        assertThat(slow.tick("Delete the values", true).press("Save").attributes(".loss [name=ref-was]", "value"))
                .containsExactly("many", "more");
    }

    @Test
    void textBecomesAChoiceOfItsValuesAndRemovingOneInUseAsks() {
        addField("Colour", "Text");
        Stream.of("Red", "red", "Blue").forEach(colour -> addItem("", "One", "Colour=" + colour));

        field("Colour").choose("Type", "Choice").press("Save");

        assertThat(field("Colour").value("Choices")).isEqualTo("Blue\nRed");
        assertThat(admin.fill("Choices", "Blue").press("Save").texts(".loss li"))
                .singleElement()
                .asString()
                .startsWith("“Red” becomes 2 ");
    }

    @Test
    void aRenamedChoiceTakesItsValuesAlong() {
        addField("Medium", "Choice", "Choices=Oil\nInk");
        long id = addItem("", "One", "Medium=Oil");
        field("Medium").fill("Choices", "Oil paint\nInk").press("Save");

        assertThat(admin.fill("“Oil” becomes", "Crayon").press("Save").value("“Oil” becomes"))
                .isEqualTo("Crayon");
        admin.fill("“Oil” becomes", "oil paint").press("Save");

        assertThat(facts(id)).endsWith("Medium", "Oil paint");
    }

    @Test
    void tighterBoundsSayHowManyValuesLieOutside() {
        addField("Weight", "Decimal");
        Stream.of("0.1", "0.2", "0.3", "3").forEach(weight -> addItem("", "One", "Weight=" + weight));

        assertThat(field("Weight")
                        .fill("Minimum", "0.2")
                        .fill("Maximum", "0.3")
                        .press("Save")
                        .notice())
                .contains("2 values lie outside");
    }

    @Test
    void whatWasTypedIntoAFieldThatIsRemovedMeanwhileIsShown() {
        addField("Finish", "Text");
        Browser editor =
                loggedIn(Role.EDITOR).open(table + "/new").fill("Model", "One").fill("Finish", "sunburst");
        field("Finish").follow("Remove field").press("Delete");

        assertThat(editor.press("Save").alert()).contains("it held: sunburst");
        assertThat(editor.press("Save").notice()).endsWith("was added.");
    }

    @Test
    void removingAFieldSaysHowManyValuesGo() {
        addField("Finish", "Text");
        Stream.of("sunburst", "natural", "").forEach(finish -> addItem("", "One", "Finish=" + finish));

        assertThat(field("Finish").follow("Remove field").text()).contains("2 values go with it");
        admin.press("Delete");

        assertThat(listed("?q=sunburst")).isEmpty();
        assertThat(listed("")).hasSize(3);
    }

    @Test
    void onlyAnEmptyCollectionIsDeleted() {
        long id = addItem("Fender", "One");
        admin.open(table + "/" + id + "/delete").press("Delete");
        assertThat(admin.open(design)
                        .follow("Delete collection")
                        .press("Delete")
                        .alert())
                .contains("1 guitar");

        admin.open(table + "?show=trash")
                .follow("Empty the trash")
                .press("Delete")
                .open(design + "/delete")
                .press("Delete");

        assertThat(anonymous().get(list).status()).isEqualTo(404);
    }

    @Test
    void anItemIsOnlyAtItsOwnCollectionsAddress() {
        assertThat(admin.get(BIKES + "/" + addItem("Fender", "One")).status()).isEqualTo(404);
    }

    @Test
    void anItemPageDescribesItselfToOtherSites() {
        long id = addItem("Fender", "\"Strat\"", "Description=A *fine* one.");

        Browser reader = anonymous().open(list + "/" + id + "?from=elsewhere");

        assertThat(reader.attributes("link[rel=canonical]", "href"))
                .singleElement()
                .asString()
                .startsWith("http://")
                .endsWith("/club" + list + "/" + id);
        assertThat(reader.attributes("meta[name=description], meta[property='og:title']", "content"))
                .containsExactlyInAnyOrder("A fine one.", "Fender \"Strat\"");
    }
}
