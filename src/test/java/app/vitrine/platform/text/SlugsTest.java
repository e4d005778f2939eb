package app.vitrine.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlugsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Hello, World!|hello-world",
                "100% R80 G/S|100-r80-g-s",
                "It's Łódź|its-lodz",
                "バイクの話|バイクの話",
                "Новый мотоцикл|новый-мотоцикл",
                "🏍️|post",
                "../..|post"
            })
    void aTitleGivesAReadableSlug(String title, String slug) {
        assertThat(Slugs.unique(title, "post", taken -> false)).isEqualTo(slug);
    }

    @Test
    void aRepeatedTitleIsNumbered() {
        assertThat(Slugs.unique("News", "post", Set.of("news", "news-2")::contains))
                .isEqualTo("news-3");
    }

    @Property(seed = "4")
    void everySlugIsOneShortSegment(@ForAll String title) {
        assertThat(Slugs.unique(title, "post", taken -> false))
                .matches("[\\p{L}\\p{N}\\p{M}]+(-[\\p{L}\\p{N}\\p{M}]+)*")
                .hasSizeLessThanOrEqualTo(80);
    }
}
