package app.vitrine.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final Set<String> KEYS =
            ResourceBundle.getBundle("messages", Locale.ROOT).keySet();
    private static final Pattern USE =
            Pattern.compile("(?:Message\\.of\\(\\s*\"|message = \"|msg\\['|v:text\\(')([\\w.]*\\w)[\"']");
    private static final Pattern COMPOSED = Pattern.compile("[\"']([\\w.]+\\.)[\"'] \\+");

    @Test
    void everyMessageThatIsUsedExists() throws IOException {
        assertThat(USE.matcher(sources()).results().map(use -> use.group(1)))
                .isNotEmpty()
                .isSubsetOf(KEYS);
    }

    @Test
    void everyMessageIsUsed() throws IOException {
        String sources = sources();
        List<String> prefixes = COMPOSED.matcher(sources)
                .results()
                .map(prefix -> prefix.group(1))
                .toList();

        assertThat(KEYS.stream()
                        .filter(key -> !sources.contains('"' + key + '"')
                                && !sources.contains("'" + key + "'")
                                && prefixes.stream().noneMatch(key::startsWith)))
                .isEmpty();
    }

    @Test
    void noMessageHoldsTheApostropheThatMessageFormatSwallows() {
        assertThat(KEYS).allSatisfy(key -> assertThat(Message.of(key).text()).doesNotContain("'"));
    }

    private static String sources() throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files =
                Stream.concat(Files.walk(Path.of("src/main/java")), Files.walk(Path.of("src-webapp")))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.append(Files.readString(file));
            }
        }
        return sources.toString();
    }
}
