package app.vitrine.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.support.Installation;
import app.vitrine.support.Release;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

/** What the launcher says and does before it starts a server. */
class LauncherIT {
    @TempDir
    private Path home;

    private Installation site;

    @BeforeEach
    void install() throws IOException {
        site = new Installation(home);
    }

    private void assertRefused(String... words) throws Exception {
        assertThat(site.run("serve")).isOne();
        assertThat(site.console()).singleElement().asString().contains(words).endsWith(".");
    }

    private void script(String path, String body) throws IOException {
        Files.createDirectories(home.resolve(path).getParent());
        assertThat(Files.writeString(home.resolve(path), "#!/bin/sh\n" + body)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    @Test
    void aBusyPortGivesOneSentence() throws Exception {
        try (ServerSocket taken = new ServerSocket(site.port(), 1, InetAddress.getLoopbackAddress())) {
            assertRefused("Port " + taken.getLocalPort() + " is already in use", "VITRINE_PORT");
        }
    }

    @Test
    void anUnwritableFolderGivesOneSentence() throws Exception {
        // Permissions would not stop root, as which CI runs.
        Path blocked = Files.createFile(home.resolve("file")).resolve("data");
        site.set("VITRINE_DATA", blocked.toString());

        assertRefused("Cannot write to the data folder " + blocked, "VITRINE_DATA");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_402, 8", "11.0.22, 11"})
    void tooOldAJavaGivesOneSentence(String version, String feature) throws Exception {
        script("old/bin/java", "echo 'openjdk version \"" + version + "\" 2024-01-16' >&2");
        site.set("JAVA_HOME", home.resolve("old").toString());

        assertRefused("needs Java 17", "this is Java " + feature + ";");
    }

    @Test
    void itBuildsOnlyWhenTheSourcesChanged() throws Exception {
        // On Java 21 or later the launcher also asks for Payara 7.
        script("bin/mvn", "echo \"$@\" >> builds; mkdir -p target/payara-7; touch target/payara-7/payara-micro.jar");
        site.set("PATH", home.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        Files.createFile(home.resolve("pom.xml"));
        Files.move(home.resolve("app"), home.resolve("target"));
        Files.createDirectories(home.resolve("src/main"));
        Path page = Files.createDirectories(home.resolve("src-webapp")).resolve("a page.xhtml");

        assertThat(site.run("serve", "--help")).isZero();
        assertThat(site.run("serve", "--help")).isZero();
        assertThat(site.console()).anyMatch(line -> line.contains("VITRINE_DATA"));
        assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(1);

        Files.writeString(page, "changed");
        site.run("--help");
        assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"17.0.15, six", "21.0.1, seven", "25, seven"})
    void aCheckoutTakesTheNewestPayaraThatItsJavaCanRun(String version, String payara) throws Exception {
        script("bin/mvn", """
                mkdir -p target/lib target/payara-7
                touch target/vitrine.war target/vitrine-launcher.jar target/java.options
                echo six > target/lib/payara-micro.jar
                case "$*" in *payara-7*) echo seven > target/payara-7/payara-micro.jar; esac
                """);
        script(
                "jdk/bin/java",
                "echo 'openjdk version \"" + version + "\"' >&2\n"
                        + "for word; do case $word in *launcher.jar) cat \"${word%/*}/lib/payara-micro.jar\";"
                        + " esac; done");
        site.set("PATH", home.resolve("bin") + File.pathSeparator + System.getenv("PATH"))
                .set("JAVA_HOME", home.resolve("jdk").toString());
        Files.createFile(home.resolve("pom.xml"));
        Files.createDirectories(home.resolve("src/main"));
        Files.createDirectories(home.resolve("src-webapp"));

        assertThat(site.beside("serve")).startsWith("0 Building").endsWith(payara);
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "example.org/club", "a.org {", "a.org\nb.org", "straße.de", "a..org"})
    void aServiceIsWrittenOnlyForADomain(String typed) throws Exception {
        assertThat(site.beside("service", typed)).startsWith("1 Name a domain");
        assertThat(home.resolve("Caddyfile")).doesNotExist();
    }

    @Test
    void aServiceTakesAnAddressAsItIsPastedAndASecondPlace() throws Exception {
        assertThat(site.beside("service", "https://Museum.example.org/", "--backup-copy", "/mnt/copies"))
                .startsWith("0 ")
                .contains(
                        "| tar -C /opt/vitrine -xo",
                        "systemctl enable --now vitrine",
                        "install -d -o vitrine -m 700 /mnt/copies");

        assertThat(home.resolve("Caddyfile")).content().startsWith("museum.example.org {");
        assertThat(home.resolve("vitrine.service"))
                .content()
                .contains("VITRINE_URL=https://museum.example.org\n", "ReadWritePaths=-/mnt/copies\n");
    }

    @Test
    void itRunsThroughSymbolicLinks() throws Exception {
        Files.createSymbolicLink(Files.createDirectory(home.resolve("bin")).resolve("relative"), Path.of("../vitrine"));
        Path link = Files.createSymbolicLink(
                Files.createDirectory(home.resolve("else where")).resolve("absolute"), home.resolve("bin/relative"));

        Process help = new ProcessBuilder("sh", link.toString(), "--help")
                .redirectErrorStream(true)
                .start();

        assertThat(help.getInputStream()).asString(UTF_8).contains("Usage: vitrine");
        assertThat(help.waitFor()).isZero();
    }

    @Test
    void itTellsTheVersionOfThePom() throws Exception {
        String version = XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate("/*/*[name() = 'version']", new InputSource("pom.xml"));

        assertThat(version).matches("\\d+\\.\\d+\\.\\d+");
        assertThat(site.beside("--version")).isEqualTo("0 Vitrine " + version);
    }

    @Test
    void afterAKilledRestoreEachCommandSaysThatTheNextStartFinishesIt() throws Exception {
        DataFolder data = new DataFolder(Release.FIRST.copyDataTo(site.data()));
        Files.writeString(data.restoring(), "replaced-1");
        Files.move(
                data.pictures(),
                Files.createDirectory(site.data().resolve("replaced-1")).resolve("pictures"));

        assertThat(site.beside("check"))
                .startsWith("0 ")
                .contains("The next start finishes it")
                .doesNotContain("missing");
        assertThat(List.of(site.beside("backup", "site.zip"), site.beside("reset-password", "owner")))
                .allSatisfy(said -> assertThat(said).startsWith("1 ").contains("The next start finishes it"));
    }
}
