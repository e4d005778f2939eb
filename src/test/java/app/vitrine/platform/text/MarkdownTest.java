package app.vitrine.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    @Test
    void markdownBecomesHtml() {
        assertThat(new Markdown("## Hi\n\n*a* ~~b~~ https://example.org\n\n| c |\n|--:|\n| d |").html())
                .contains(
                        "<h2>Hi</h2>",
                        "<em>a</em>",
                        "<del>b</del>",
                        "<a href=\"https://example.org\">",
                        "<td align=\"right\">d</td>");
    }

    @Test
    void harmlessHtmlStays() {
        assertThat(new Markdown("H<sub>2</sub>O").html()).contains("H<sub>2</sub>O");
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "- ", "*a ", "**", "[", "![", "<div>", "<b>", "~~a ", "`", "[a](", "|a"})
    void endlessNestingIsSurvived(String opening) {
        String source = opening.repeat(20_000) + "heart"
                + new StringBuilder(opening).reverse().toString().repeat(20_000);

        assertThat(new Markdown("Before\n\n" + source).html()).startsWith("<p>Before</p>");
    }

    @Property(seed = "5")
    void nothingThatRunsOrStylesGetsThrough(@ForAll("hostile") String source) {
        Jsoup.parseBodyFragment(new Markdown(source).html()).body().select("*").forEach(element -> {
            assertThat(element.tagName()).isNotIn("script", "style", "iframe", "svg", "math", "form", "input", "base");
            element.attributes().forEach(attribute -> {
                assertThat(attribute.getKey()).doesNotStartWith("on").isNotIn("style", "id", "class");
                if (Set.of("href", "src").contains(attribute.getKey())) {
                    assertThat(attribute.getValue().replaceAll("\\s", "")).doesNotMatch("(?i)(javascript|data):.*");
                }
            });
        });
    }

    @Provide
    Arbitrary<String> hostile() {
        return Arbitraries.of(
                        "<script>",
                        "</script>",
                        "<img src=x onerror=alert(1)>",
                        "<a href=\"",
                        "javascript:alert(1)",
                        "jav&#x09;ascript:",
                        "\">",
                        "[x](",
                        "![x](",
                        "data:text/html,x",
                        ")",
                        "<svg>",
                        "<math>",
                        "<style>",
                        "<noscript>",
                        "<iframe>",
                        "<form><input>",
                        "<base href=x>",
                        "<p style=x id=y class=z>",
                        "<!--",
                        "-->",
                        "\n\n",
                        "`",
                        "<",
                        " text ")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }
}
