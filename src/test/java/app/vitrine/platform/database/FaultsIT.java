package app.vitrine.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.DatabaseFile;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import app.vitrine.support.Pictures;
import app.vitrine.support.SiteDatabase;
import app.vitrine.support.Slow;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults of the machine: each is named, loses nothing, and passes without a restart. */
@Slow
class FaultsIT {
    @TempDir
    private Path home;

    private static byte[] bikes(int count) {
        return IntStream.range(0, count)
                .mapToObj(row -> "Honda,Model " + row + "\n")
                .collect(Collectors.joining("", "Maker,Model\n", ""))
                .getBytes(UTF_8);
    }

    private static int run(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command).start().waitFor();
        } catch (IOException notOnThisSystem) {
            return -1;
        }
    }

    @Test
    void aDatabaseThatAnotherProcessHasLocked() throws Exception {
        try (Installation site = new Installation(home)) {
            Browser owner = site.serveToOwner();
            ApiClient api = ApiClient.of(owner);
            api.send("POST", "/posts", "{'title': 'Before'}");

            try (DatabaseFile other = new DatabaseFile(site.data().resolve("vitrine.db"))) {
                other.texts("begin exclusive");
                assertRefusedAndReadable(site, owner, api, "has locked the site’s database");
                assertThat(site.beside("backup", "locked.zip")).startsWith("0 Wrote and verified");
            }

            assertRecovered(site, owner, api);
        }
    }

    @Test
    void aFullDisk() throws Exception {
        Path disk = Files.createDirectory(home.resolve("data"));
        assumeTrue(run("mount", "-t", "tmpfs", "-o", "size=40m", "tmpfs", disk.toString()) == 0, "needs root on Linux");
        try (Installation site = new Installation(home)) {
            Browser owner = site.serveToOwner();
            ApiClient api = ApiClient.of(owner);
            api.send("POST", "/posts", "{'title': 'Before'}");
            owner.open("/admin/backups").press("Back up now");
            new SiteDatabase(disk).update("pragma wal_checkpoint(truncate)");
            Path filler = disk.resolve("filler");

            Files.write(filler, new byte[(int) disk.toFile().getUsableSpace() - 500_000]);
            ApiClient.Answer halfway = api.upload("/imports?collection=bikes", bikes(20_000));
            assertThat(halfway.status()).as(halfway.body()).isEqualTo(503);
            new SiteDatabase(disk).update("pragma wal_checkpoint(truncate)");
            Files.write(filler, new byte[(int) disk.toFile().getUsableSpace()], StandardOpenOption.APPEND);

            assertRefusedAndReadable(site, owner, api, "disk is full");
            assertThat(api.upload("/pictures?filename=a.jpg", Files.readAllBytes(Pictures.fixture("sideways.jpg")))
                            .body())
                    .contains("disk is full");
            assertThat(owner.open("/admin/backups").press("Back up now").alert())
                    .contains("too little room");
            assertThat(owner.open("/admin").text()).contains("The latest backup failed", "Last good backup");

            Files.delete(filler);
            assertRecovered(site, owner, api);
            assertThat(owner.open("/admin/backups").press("Back up now").notice())
                    .contains("made and checked");
        } finally {
            assertThat(run("umount", "--lazy", disk.toString())).isZero();
        }
    }

    private static void assertRefusedAndReadable(Installation site, Browser owner, ApiClient api, String cause) {
        owner.open("/write")
                .fill("Title", "Refused")
                .fill("Body", "An evening’s work")
                .press("Publish");
        assertThat(owner.text()).contains(cause, "An evening’s work");
        assertThat(owner.status()).isEqualTo(503);

        ApiClient.Answer answer = api.upload("/imports?collection=bikes", bikes(3));
        assertThat(answer.body()).contains(cause);
        assertThat(answer.status()).isEqualTo(503);

        assertThat(new Browser(site.url()).open("/blog").texts("h2")).containsExactly("Before");
    }

    private static void assertRecovered(Installation site, Browser owner, ApiClient api) throws Exception {
        assertThat(owner.open("/write").fill("Title", "After").press("Publish").notice())
                .isEqualTo("The post was published.");
        assertThat(api.upload("/imports?collection=bikes", bikes(2)).json().getInt("created"))
                .isEqualTo(2);

        SiteDatabase sql = new SiteDatabase(site.data());
        assertThat(sql.column("select title from post order by id")).containsExactly("Before", "After");
        assertThat(sql.number("select count(*) from item")).isEqualTo(2);
        assertThat(site.beside("check")).startsWith("0 ");
    }

    @Test
    void aVisitorWhoLeavesInTheMiddleOfADownloadLeavesNoErrorInTheLog() throws Exception {
        try (Installation site = new Installation(home)) {
            Browser owner = site.serveToOwner();
            String file = "0".repeat(32) + ".pdf";
            Path stored = new DataFolder(site.data()).picture(file);
            Files.write(Files.createDirectories(stored.getParent()).resolve(file), new byte[50_000_000]);

            try (Socket visitor = new Socket(InetAddress.getLoopbackAddress(), site.port())) {
                visitor.getOutputStream()
                        .write(("GET /pictures/" + file + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
                assertThat(new String(visitor.getInputStream().readNBytes(100_000), UTF_8))
                        .startsWith("HTTP/1.1 200");
                visitor.setSoLinger(true, 0);
            }
            assertThat(owner.open("/admin").status()).isEqualTo(200);
            site.stop();

            try (Stream<Path> logs = Files.list(site.data().resolve("logs"))) {
                assertThat(logs)
                        .isNotEmpty()
                        .allSatisfy(log -> assertThat(log).content().doesNotContain("Exception"));
            }
        }
    }
}
