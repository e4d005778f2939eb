package app.vitrine.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

/** What the build's files promise, and no run on this machine would show. */
class BuildTest {
    @Test
    void theCompilersChecksStopABuildOnlyOnTheJdksThatCiKnowsAndNeverTheLaunchers() throws IOException {
        int newest =
                Integer.parseInt(Files.readString(Path.of(".ci/run")).replaceFirst("(?s).*\nnewest=(\\d+).*", "$1"));
        Document pom = Jsoup.parse(Files.readString(Path.of("pom.xml")), Parser.xmlParser());

        assertThat(pom.select("arg:matches(Werror|ErrorProne), failOnWarning, palantirJavaFormat"))
                .isNotEmpty()
                .allSatisfy(check -> assertThat(
                                check.closest("profile").select("activation").text())
                        .isEqualTo("[17," + (newest + 1) + ") !quick"));
    }

    @Test
    void composeKeepsTheNameThatExistingVolumesHave() {
        assertThat(Path.of("docker/compose.yaml")).content().contains("\nname: docker\n");
    }
}
