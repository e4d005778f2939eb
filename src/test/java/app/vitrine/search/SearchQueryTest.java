package app.vitrine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.vitrine.platform.database.Sql;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Text;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    /** The titles of those that are found, the best first. Each document is a title and a body. */
    private static List<String> found(String typed, String[]... documents) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:sqlite::memory:")) {
            Statement schema = database.createStatement();
            schema.execute("create virtual table search_index using fts5 (title, body, content = '', tokenize ="
                    + " 'ascii')");
            schema.execute("create table search_word (word, stem)");
            for (String[] document : documents) {
                statement(
                                database,
                                Sql.of(
                                        "insert into search_index values (?, ?)",
                                        IndexText.ofTitle(document[0]),
                                        IndexText.ofBody(document[1])))
                        .execute();
                statement(
                                database,
                                Sql.of("insert into search_word select word, stem from")
                                        .add(Sql.table(Stems.Entry.class, new Stems().entries(Stream.of(document)))))
                        .execute();
            }
            ResultSet hits = statement(
                            database,
                            new SearchQuery(typed).hits(SearchKind.ITEM).add("order by score"))
                    .executeQuery();
            List<String> titles = new ArrayList<>();
            while (hits.next()) {
                titles.add(documents[hits.getInt("id") - 1][0]);
            }
            return titles;
        }
    }

    private static boolean finds(String typed, String title, String body) throws SQLException {
        return !found(typed, new String[] {title, body}).isEmpty();
    }

    private static PreparedStatement statement(Connection database, Sql sql) throws SQLException {
        PreparedStatement statement = database.prepareStatement(sql.text());
        for (int at = 0; at < sql.parameters().size(); at++) {
            statement.setObject(at + 1, sql.parameters().get(at));
        }
        return statement;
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
            trees    | Oak [tree]
            mines    | The Anaconda [Mine]
            city     | Two [cities]
            cities   | A [city]
            mueller  | Herta [Müller]
            Müller   | Herta [Mueller]
            aarhus   | [Århus]
            елка     | [Ёлка]
            كتاب     | [كِتَاب]
            احمد     | [أَحْمَد]
            שלום     | [שָׁלוֹם]
            pride and prejudice | [Pride] & [Prejudice]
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
    void whatHasTheTypedWordsComesBeforeOtherFormsOfThem() throws SQLException {
        assertThat(found("trees", new String[] {"Tree", ""}, new String[] {"Park", "with trees"}))
                .containsExactly("Park", "Tree");
        assertThat(found(
                        "salt and pepper", new String[] {"Salt & Pepper", ""}, new String[] {"Set", "salt and pepper"}))
                .containsExactly("Set", "Salt & Pepper");
    }

    @Test
    void onlyAnUmlautIsSpelledOut() throws SQLException {
        assertThat(finds("poet", "Pot", "")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"GERMAN, Bäume, Baum", "GERMAN, Karten, Karte", "FRENCH, chevaux, Cheval", "SPANISH, canciones, Canción"
    })
    void pluralsFollowTheSitesLanguage(Language language, String typed, String title) throws SQLException {
        Language.use(language);
        try {
            assertThat(finds(typed, title, "")).isTrue();
        } finally {
            Language.use(Language.ENGLISH);
        }
    }

    @Test
    void aSnippetIsThePassageWithTheMatchOrElseTheRunningText() {
        String passages = Passage.write(
                List.of(new Passage("", "A fine jug."), new Passage("Number", "89-12"), new Passage("Glaze", "Salt")));

        assertThat(marked(new SearchQuery("salt").snippet(passages))).isEqualTo("Glaze: [Salt]");
        assertThat(marked(new SearchQuery("number").snippet(passages))).isEqualTo("A fine jug.");
    }

    @ParameterizedTest
    @CsvSource({
        "anacnda, anaconda",
        "anacodna, anaconda",
        "naaconda, anaconda",
        "annacondda, anaconda",
        "mnie, mine",
        "min, ''",
        "anvil, ''"
    })
    void aTypingErrorIsOneSlipOrInALongWordTwo(String typed, String meant) {
        assertThat(new TypingErrors(typed)
                        .nearest("anaconda mine angle").stream()
                                .flatMap(List::stream)
                                .collect(Collectors.joining()))
                .isEqualTo(meant);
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
