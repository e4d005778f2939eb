package app.vitrine.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import app.vitrine.support.Installation;
import app.vitrine.support.Programs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What differs in the ZIP with its own Java and Payara 7. */
class DownloadIT {
    @TempDir
    private Path folder;

    private Installation site;

    @BeforeEach
    void unpack() throws Exception {
        assumeTrue(Files.exists(Installation.download()), "needs the profile download");
        site = Installation.fromDownload(folder);
    }

    @Test
    void itsJavaHasTheLocaleOfEveryVocabulary() throws Exception {
        List<String> languages = Stream.of(new File("src/main/resources/vocabulary").list())
                .map(file -> file.replace(".properties", ""))
                .filter(name -> !name.equals("exports"))
                .toList();

        String settings = Programs.run(
                folder, folder.resolve("vitrine/java/bin/java").toString(), "-XshowSettings:locale", "-version");

        assertThat(settings.split("available locales =")[1].split("[,\\s]+")).containsAll(languages);
    }

    @Test
    void itsServerTooGivesPagesOrNoConnection() throws Exception {
        StartAndStopIT.assertPagesOrNoConnection(site);
    }
}
