package app.vitrine.search;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.platform.web.http.Address;
import app.vitrine.support.Browser;
import app.vitrine.support.CollectionTest;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchIT extends CollectionTest {
    /** Letters only, so that it is one token. */
    private final String word = unique("z").replaceAll("\\d", "q") + unique("").replaceAll("\\d", "x");

    @Test
    void itFindsNamesMakersDescriptionsFieldsAndPostsTitlesFirst() {
        addField("Finish", "Text");
        addItem("A", "Described", "Description=Quite *" + word + "* <b>&amp;</b> more");
        addItem("B", "Finished", "Finish=" + word);
        addItem("C", word);
        publish(admin, "Posted", "About " + word + ".");

        assertThat(searched(word))
                .startsWith("C " + word)
                .containsExactlyInAnyOrder("C " + word, "A Described", "B Finished", "Posted");
        assertThat(listed("?q=" + word)).startsWith("C " + word).hasSize(3);
        assertThat(anonymous().open("/blog?q=" + word).texts("main h2")).containsExactly("Posted");
        assertThat(anonymous().open(list + "?q=" + word).texts(".card mark")).containsExactly(word, word, word);
        assertThat(anonymous().open("/search?q=" + word).follow("A Described").texts("h1"))
                .containsExactly("A Described");
    }

    @Test
    void aSnippetShowsUsersTextAsText() {
        addItem("", "<img src=x> " + word, "Description=`<script>` " + word);

        Browser reader = anonymous().open("/search?q=" + word + "+%22%3E%3Cscript%3E");

        assertThat(reader.texts("main h2, .excerpt")).containsExactly("<img src=x> " + word, "<script> " + word);
        assertThat(reader.texts("main img, main script")).isEmpty();
    }

    @Test
    void everyChangeToAnItemIsFoundAtOnce() {
        String form = table + "/" + addItem("Fender", word + "one");

        admin.open(form).fill("Model", word + "two").press("Save");
        assertThat(searched(word)).containsExactly("Fender " + word + "two");
        assertThat(searched(word + "one")).isEmpty();

        admin.open(table + "/makers").follow("Fender").fill("Name", "Squier").press("Save");
        assertThat(searched("squier " + word)).hasSize(1);

        admin.open(form).tick("Published", false).press("Save");
        assertThat(searched(word)).isEmpty();
        assertThat(admin.open(table + "?q=" + word).texts("tbody tr")).hasSize(1);
    }

    @Test
    void everyChangeToAPostIsFoundAtOnce() {
        String form = publish(admin, "First", word);
        admin.open(form).fill("Title", "Second").press("Save");
        assertThat(searched(word)).containsExactly("Second");

        admin.open(form + "/delete").press("Delete");
        assertThat(searched(word)).isEmpty();
    }

    @Test
    void whenTheIndexCannotBeWrittenTheContentIsNotEither() {
        admin.open(table + "/new").fill("Model", word);
        sql.update("create trigger refuse before insert on search_document begin select raise(abort, 'no'); end");
        try {
            assertThat(admin.press("Save").status()).isEqualTo(500);
        } finally {
            sql.update("drop trigger refuse");
        }

        assertThat(admin.texts(".typed pre")).containsExactly(word);
        assertThat(listed("")).isEmpty();
    }

    @Test
    void aTypingErrorIsCorrectedOnlyToWhatTheVisitorCanSee() {
        String form = table + "/" + addItem("Fender", word + "one");
        String typed = word + "oen";

        for (String path : List.of("/search", list)) {
            Browser reader = anonymous().open(path + "?q=" + typed);
            assertThat(reader.texts(".corrected")).singleElement().asString().contains(typed, word + "one");
            assertThat(reader.texts("main article mark")).containsExactly(word + "one");
        }
        assertThat(admin.open(table + "?q=" + typed).texts("tbody tr")).isEmpty();

        admin.open(form).tick("Published", false).press("Save");
        for (String path : List.of("/search", "/search/suggestions", "/blog", list)) {
            assertThat(anonymous().get(path + "?q=" + typed).source()).as(path).doesNotContain(word + "one");
        }
    }

    @Test
    void resultsNameTheirCollectionAndCanBeNarrowedToIt() {
        addField("Finish", "Text");
        addItem("A", "B", "Finish=" + word + " varnish", "Image URL=https://example.org/b.jpg");
        addBike(admin, "C", word);
        String name = admin.open(list).texts("h1").get(0);
        Browser reader = anonymous().open("/search?q=" + word + "+varnishes");

        assertThat(reader.texts(".excerpt, .byline")).containsExactly("Finish: " + word + " varnish", name);
        assertThat(reader.attributes(".results img", "src")).containsExactly("https://example.org/b.jpg");
        assertThat(reader.open("/search?q=" + word).follow(name + " 1").texts(".card h2"))
                .containsExactly("A B");
    }

    @Test
    void noSearchIsAnError() {
        for (String typed : List.of("MT-07", "R80 G/S", "it's", "\"", "AND", "*", "%", " ", "a:b (", "\0")) {
            for (String path : List.of("/search", "/blog", list, table, list + "/by/maker")) {
                assertThat(admin.get(path + "?q=" + Address.encode(typed)).status())
                        .as("%s in %s", typed, path)
                        .isEqualTo(200);
            }
        }
        assertThat(admin.get("/search?q=" + "a".repeat(201)).text()).contains("up to 200 characters");
    }
}
