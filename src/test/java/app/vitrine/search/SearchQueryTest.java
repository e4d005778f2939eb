package app.vitrine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Text;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a real FTS5 table, declared as the migration declares it. */
class SearchQueryTest {
    private static boolean finds(String typed, String title, String body) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:sqlite::memory:")) {
            database.createStatement()
                    .execute("create virtual table t using fts5 (title, body, content = '', tokenize = 'ascii')");
            PreparedStatement insert = database.prepareStatement("insert into t values (?, ?)");
            insert.setString(1, IndexText.ofTitle(title));
            insert.setString(2, IndexText.ofBody(body));
            insert.execute();
            PreparedStatement search = database.prepareStatement("select 1 from t where t match ?");
            search.setString(1, new SearchQuery(typed).expression());
            return search.executeQuery().next();
        }
    }

    private static String marked(List<Fragment> fragments) {
        return fragments.stream()
                .map(part -> part.marked() ? "[" + part.text() + "]" : part.text())
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            MT-07    | Yamaha [MT-07]
            mt07     | Yamaha [MT-07]
            MT-07    | Yamaha [MT07]
            R80 G/S  | BMW [R80] [G/S]
            r80 gs   | BMW [R80] [G/S]
            gsxr750  | Suzuki [GSX-R750]
            gsx-r    | Suzuki [GSXR]
            cb 750   | Honda [CB][750]
            it's     | [It’s] fine
            its      | [It's] fine
            lodz     | From [Łódź]
            ŁÓDŹ     | From [Lodz]
            strasse  | [Straße]
            иван     | [Иван] Грозный
            οδος     | [Οδός]
            本田      | [本田]技研工業
            技研      | 本田[技研]工業
            バイク    | 私の[ﾊﾞｲｸ]です
            comman   | Norton [Commando]
            AND      | Black [and] white
            NOT near | [Not] [near]
            12500    | €[12,500]
            🏍       | My [🏍️]
            """)
    void itFindsAndMarksWhatPeopleMean(String typed, String expected) throws SQLException {
        String text = expected.replaceAll("[\\[\\]]", "");

        assertThat(finds(typed, text, "")).as("in a title").isTrue();
        assertThat(finds(typed, "", text)).as("in a body").isTrue();
        assertThat(marked(new SearchQuery(typed).highlight(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"goldwing, Gold Wing", "gold wing, Goldwing", "r80gs, R80 G/S"})
    void aNameIsFoundWithOrWithoutItsSpaces(String typed, String title) throws SQLException {
        assertThat(finds(typed, title, "")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\"", "*", "%", " ", "mando", "田本", "honda OR norton", "norton -z1", "title:norton", "c", "750cc"
            })
    void nothingIsAnOperatorOrAWildcard(String typed) throws SQLException {
        assertThat(finds(typed, "Norton Commando", "本田 750 km and 80 cc")).isFalse();
    }

    @Test
    void aSnippetIsCutAroundTheFirstMatch() {
        String snippet =
                marked(new SearchQuery("needle").snippet("hay ".repeat(200) + "needle " + "straw ".repeat(200)));

        assertThat(snippet)
                .startsWith("…hay")
                .contains("hay [needle] straw")
                .endsWith("straw…")
                .hasSizeLessThan(180);
    }

    @Test
    void anOverlongSearchIsRefused() {
        assertThatThrownBy(() -> new SearchQuery("a ".repeat(101))).isInstanceOf(InvalidException.class);
    }

    @Property(seed = "7")
    void anyTextFindsItselfUnlessItHasNoWord(@ForAll("texts") String typed) throws SQLException {
        String text = Text.line(typed);

        assertThat(finds(text, "", text)).isEqualTo(!Tokenizer.tokens(text).isEmpty());
    }

    @Property(seed = "8")
    void markingChangesNoCharacter(@ForAll("texts") String typed, @ForAll("texts") String text) {
        assertThat(new SearchQuery(typed)
                        .highlight(text + typed).stream().map(Fragment::text).collect(Collectors.joining()))
                .isEqualTo(text + typed);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(30),
                Arbitraries.strings().withChars("ab1 \"'*-():^é\u0301本ß½").ofMaxLength(30));
    }
}
