package app.vitrine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.Caddy;
import app.vitrine.support.Chromium;
import app.vitrine.support.Installation;
import app.vitrine.support.Nginx;
import app.vitrine.support.Pictures;
import app.vitrine.support.Programs;
import app.vitrine.support.Release;
import app.vitrine.support.ServerTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@link Journey} on each way to install Vitrine, and each time with another way to use a browser. */
@Tag("browser")
class JourneyIT {
    @TempDir
    private Path folder;

    @Test
    void onTheUnpackedZipWithAMouse() throws Exception {
        try (Installation site = Installation.fromZip(folder);
                Chromium browser = new Chromium(Chromium.Use.MOUSE)) {
            assertThat(folder.resolve("vitrine/vitrine")).isExecutable();
            assertThat(folder.resolve("vitrine/vitrine.cmd")).content().contains("\r\n");
            assertThat(folder.resolve("vitrine/bom.json"))
                    .content()
                    .contains("CycloneDX", "sqlite-jdbc", "payara-micro");

            new Journey(browser, folder).walk(site.serveUntil("/setup?token="));
        }
    }

    @Test
    void onThePlainWarUnderASubPathBehindTlsByKeyboardOnAPhonesScreen() throws Exception {
        int port = Installation.freePort();
        String url = "https://127.0.0.1:" + port + "/club";
        try (Installation site =
                        new Installation(folder).set("VITRINE_URL", url).set("VITRINE_PROXIES", "127.0.0.1");
                Nginx proxy = new Nginx(folder, port, site.port());
                Chromium browser = new Chromium(Chromium.Use.KEYBOARD, proxy.trustOption())) {
            String link = site.servePlainWar("/club");
            assertThat(link).startsWith(url);

            new Journey(browser, folder).walk(link);

            assertThat(browser.url()).startsWith(url);
            assertThat(site.beside(
                            "restore", Release.FIRST.backup().toAbsolutePath().toString()))
                    .contains("already running");
        }
    }

    /** On the ZIP that needs Java, if the download was not built. */
    @Test
    void onTheDownloadAsAServiceBehindCaddyWithoutJavaScript() throws Exception {
        boolean download = Files.exists(Installation.download());
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path home = folder.resolve("vitrine");
        String domain = "127.0.0.1:" + Installation.freePort();
        try (Installation site = download ? Installation.fromDownload(folder) : Installation.fromZip(folder)) {
            assertNothingNamesTheCheckout(home);
            site.set("VITRINE_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
            assertThat(site.beside("service", domain, "--home", home.toString()))
                    .startsWith("0 Wrote");
            assertThat(Programs.run(home, "systemd-analyze", "verify", "./vitrine.service"))
                    .isEmpty();
            try (Caddy proxy = new Caddy(folder, home.resolve("Caddyfile"));
                    Chromium browser = new Chromium(Chromium.Use.NO_SCRIPTS, "--ignore-certificate-errors")) {
                String link = site.serveUnit(home.resolve("vitrine.service"));
                assertThat(link).startsWith("https://" + domain);

                new Journey(browser, folder).walk(link);

                browser.press("Log out")
                        .follow("Log in")
                        .fill("Username", "owner")
                        .fill("Password", ServerTest.PASSWORD)
                        .press("Log in");
                assertThat(String.join(
                                " ",
                                browser.open("https://" + domain + "/admin/settings/installation")
                                        .inspect("installation")
                                        .texts(".findings p")))
                        .contains(
                                "https://" + domain,
                                "The proxy at 127.0.0.1 is known",
                                download ? "Payara 7 or later, with Java 25" : "Payara 6");
                transferLargeFiles(browser, "https://" + domain, proxy.authority());
                assertThat(site.set("VITRINE_DATA", "moved")
                                .beside("restore", folder.resolve("site.zip").toString()))
                        .startsWith("0 Restored")
                        .doesNotContain("missing");
            }
        }
    }

    /** What depends on the folder of the build would pass here, and fail on every other machine. */
    private static void assertNothingNamesTheCheckout(Path home) throws IOException {
        String build = Path.of("target").toAbsolutePath().toString();
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file, ISO_8859_1).contains(build))
                        .as("%s names %s", file, build)
                        .isFalse();
            }
        }
    }

    private void transferLargeFiles(Chromium owner, String site, Path authority) throws Exception {
        Pictures.quarters(folder.resolve("scan.tiff"), 6000, 4000);
        String token = owner.open(site + "/account/tokens")
                .fill("Name", "Scans")
                .press("Create token")
                .texts(".notice")
                .get(0)
                .replaceAll("(?s).*\\s", "");
        assertThat(curl(
                        authority,
                        "--oauth2-bearer",
                        token,
                        "--data-binary",
                        "@scan.tiff",
                        "-o",
                        "answer",
                        site + "/api/v1/pictures?filename=scan.tiff"))
                .isEqualTo("201");

        String name = owner.open(site + "/admin/backups").press("Back up now").link("Download");
        assertThat(curl(authority, "--cookie", owner.cookies(), "--range", "0-30000000", "-o", "site.zip", name))
                .isEqualTo("206");
        assertThat(curl(authority, "--cookie", owner.cookies(), "--continue-at", "-", "-o", "site.zip", name))
                .isEqualTo("206");
        assertThat(Files.size(folder.resolve("site.zip")))
                .isGreaterThan(Files.size(folder.resolve("scan.tiff")))
                .isGreaterThan(70_000_000);
    }

    /** Gives the status. */
    private String curl(Path authority, String... arguments) throws IOException, InterruptedException {
        return Programs.run(
                folder,
                Stream.concat(
                                Stream.of(
                                        "curl",
                                        "-sS",
                                        "--noproxy",
                                        "*",
                                        "--max-time",
                                        "120",
                                        "-w",
                                        "%{http_code}",
                                        "--cacert",
                                        authority.toString()),
                                Stream.of(arguments))
                        .toArray(String[]::new));
    }
}
