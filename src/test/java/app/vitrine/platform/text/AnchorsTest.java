package app.vitrine.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnchorsTest {
    private static Document shown(String markdown) {
        return Jsoup.parse(Anchors.addTo(Markdown.render(markdown).orElseThrow().html()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            engine        | Engine
            Engine        | *Engine*
            nuts--bolts   | Nuts & bolts
            größe         | Größe
            двигатель     | Двигатель
            comments      | Comments
            """)
    void aLinkLeadsToItsHeading(String fragment, String heading) {
        Document page = shown("[down](#" + fragment + ")\n\n## " + heading);

        assertThat(page.select("a").attr("href"))
                .isEqualTo("#" + page.select("h2").attr("id"));
    }

    @Test
    void idsDifferAndLeaveThePagesOwnAlone() {
        assertThat(shown("# A\n# A\n# Content\n# $1").select("h1").eachAttr("id"))
                .containsExactly("a", "a-2", "section-content", "1");
    }

    @Property(seed = "19")
    void theTextStaysAsItIs(@ForAll("headings") String heading) {
        String html = Markdown.render("[a](#" + heading + ")\n\n# " + heading)
                .orElseThrow()
                .html();

        assertThat(Markdown.plainText(Anchors.addTo(html))).isEqualTo(Markdown.plainText(html));
    }

    @Provide
    Arbitrary<String> headings() {
        return Arbitraries.strings().withChars("ab$\\%<>\"&# ü*").ofMaxLength(12);
    }
}
