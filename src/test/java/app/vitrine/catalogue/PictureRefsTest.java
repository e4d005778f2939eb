package app.vitrine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureRefsTest {
    @ParameterizedTest
    @ValueSource(strings = {", ", ",", "|", " | ", "; ", " ", "\n"})
    void severalInOneCellAreToldApart(String between) {
        assertThat(PictureRefs.parse(String.join(
                                between,
                                "https://a.example/1.jpg",
                                "https://a.example/w_1,h_2/b|c.png?v=1",
                                "https://a.example/1.jpg"))
                        .urls())
                .containsExactly("https://a.example/1.jpg", "https://a.example/w_1,h_2/b|c.png?v=1");
        assertThat(PictureRefs.parse(String.join(between, "Ames, J. 1.JPG", "C:\\My photos\\a7.tif"))
                        .files())
                .containsExactly("Ames, J. 1.JPG", "C:\\My photos\\a7.tif");
    }

    @ParameterizedTest
    @CsvSource({
        "a7.jpg, true",
        "/objects/a7.PDF, true",
        "https://a.example/a.jpeg?v=2, true",
        "https://a.example/a, false",
        "https://a.example/a.pdf, false",
        "see a7.jpg for the back, false",
        "1985.10, false",
        "https://a.example/wiki/File:A.jpg, false"
    })
    void picturesAreKnownByTheirEndings(String cell, boolean pictures) {
        assertThat(PictureRefs.parse(cell).looksLikePictures()).isEqualTo(pictures);
    }

    @Test
    void anotherSchemeIsNoFileName() {
        assertThat(PictureRefs.parse("javascript:alert(1)//a.jpg").files()).isEmpty();
    }

    @Property(tries = 300, seed = "16")
    void anyCellSurvivesBeingStored(@ForAll String cell) {
        PictureRefs refs = PictureRefs.parse(cell);

        assertThat(PictureRefs.ofLines(refs.urlLines(), refs.fileLines())).isEqualTo(refs);
    }

    @Test
    void anImageTagStandsForItsAddress() {
        assertThat(PictureRefs.parse("<img alt='' src=\"https://example.org/a.jpg\"><img src='b.png' />")
                        .all())
                .containsExactly("b.png", "https://example.org/a.jpg");
    }
}
