package app.vitrine.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void aLineLosesStraySpacesAndControlCharacters() {
        assertThat(Text.line(" \u00a0Moto\t\r\nGuzzi\u0000 \u200b")).isEqualTo("Moto Guzzi");
    }

    @Test
    void aLineKeepsEmojiThatAreJoined() {
        assertThat(Text.line("👩‍🔧")).isEqualTo("👩‍🔧");
    }

    @Test
    void aBlockKeepsItsIndentation() {
        assertThat(Text.block("\r\n \r\n    code\u0007\r\n\tmore  \r\n\r\n")).isEqualTo("    code\n\tmore");
    }

    @Test
    void shorteningCutsBetweenWordsAndNeverInsideACharacter() {
        assertThat(Text.shorten("one two three", 9)).isEqualTo("one two…");
        assertThat(Text.shorten("😀😀😀", 3)).isEqualTo("😀…");
    }

    @Test
    void aLabelInASentenceKeepsAnAcronym() {
        assertThat(Text.inSentence("Oil paintings")).isEqualTo("oil paintings");
        assertThat(Text.inSentence("LPs")).isEqualTo("LPs");
    }

    @Property(seed = "1")
    void tidyingTwiceChangesNothing(@ForAll String typed) {
        assertThat(Text.line(Text.line(typed))).isEqualTo(Text.line(typed));
        assertThat(Text.block(Text.block(typed))).isEqualTo(Text.block(typed));
    }

    @Property(seed = "2")
    void aShortenedTextIsAStartOfTheWholeWithinTheLimit(
            @ForAll String text, @ForAll @IntRange(min = 2, max = 40) int max) {
        String shortened = Text.shorten(text, max);

        assertThat(shortened.length()).isLessThanOrEqualTo(max + 1);
        assertThat(text).startsWith(shortened.replaceFirst("…$", ""));
    }
}
