package app.vitrine.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VocabularyTest {
    private static final Vocabulary PRIVATE = new Vocabulary("heading.private");

    @ParameterizedTest
    @ValueSource(strings = {"pricepaid", "PricePaid", "price_paid", "Aankoopprijs", "Lent to", "購入価格", "Box 2"})
    void anEntryIsFoundHoweverItsHeadingIsWritten(String heading) {
        assertThat(PRIVATE.occursIn(heading)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Costume", "Box art", "Calendar", "Talent"})
    void aWordIsNotFoundInsideAnother(String heading) {
        assertThat(PRIVATE.occursIn(heading)).isFalse();
    }

    @Test
    void everyFileIsLoadedAndHasOnlyListsThatEnglishHas() throws IOException {
        Path folder = Path.of("src/main/resources/vocabulary");
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                assertThat(file.getFileName().toString().replace(".properties", ""))
                        .isIn(Stream.concat(Stream.of("exports"), Stream.of(Locale.getISOLanguages()))
                                .toList());
                assertThat(keys(file))
                        .as(file.toString())
                        .isNotEmpty()
                        .doesNotHaveDuplicates()
                        .isSubsetOf(keys(folder.resolve("en.properties")));
            }
        }
    }

    private static List<String> keys(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.matches("\\w.*"))
                .map(line -> line.replaceFirst(" =.*", ""))
                .toList();
    }
}
