package app.vitrine.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.Installation;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * From the command to the first page, of the download and of the first release. Each stands beside a WAR of one Facelet
 * on its own Java and Payara Micro, without options for Java. It needs the profile {@code download}.
 */
class StartBenchmark {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void startBesideAnEmptyWar(@TempDir Path folder) throws Exception {
        File war = folder.resolve("empty.war").toFile();
        ShrinkWrap.create(WebArchive.class)
                .addAsWebInfResource(
                        new StringAsset("<faces-config xmlns='https://jakarta.ee/xml/ns/jakartaee' version='4.0'/>"),
                        "faces-config.xml")
                .addAsWebInfResource(
                        new StringAsset("<beans xmlns='https://jakarta.ee/xml/ns/jakartaee' version='4.0'"
                                + " bean-discovery-mode='all'/>"),
                        "beans.xml")
                .addAsWebResource(
                        new StringAsset("<html xmlns:h='jakarta.faces.html'><h:body>#{6 * 7}</h:body></html>"),
                        "index.xhtml")
                .as(ZipExporter.class)
                .exportTo(war);
        try (Installation before = new Sites(folder).released();
                Installation now = Installation.fromDownload(folder).atFullSpeed()) {
            for (Installation site : List.of(before, now)) {
                site.serveToOwner();
                site.stop();
            }
            List<Double> medians = Report.inTurns(
                    3,
                    List.of(
                            () -> start(before),
                            () -> startEmpty(Path.of(System.getProperty("java.home")), before, war),
                            () -> start(now),
                            () -> startEmpty(folder.resolve("vitrine/java"), now, war)));
            Report report = new Report("start");
            report.line("released %.1f s, empty WAR %.1f s; download %.1f s, empty WAR %.1f s", medians.toArray());
            report.line(
                    "times the empty WAR: released %.2f, download %.2f",
                    medians.get(0) / medians.get(1), medians.get(2) / medians.get(3));
        }
    }

    private static double start(Installation site) throws Exception {
        long start = System.nanoTime();
        site.serveUntil("is running");
        assertThat(get(site.url() + "/")).contains("</html>");
        double seconds = Report.secondsSince(start);
        site.stop();
        return seconds;
    }

    private static double startEmpty(Path java, Installation beside, File war) throws Exception {
        int port = Installation.freePort();
        long start = System.nanoTime();
        Process payara = new ProcessBuilder(
                        java.resolve("bin/java").toString(),
                        "-jar",
                        beside.war().resolveSibling("lib/payara-micro.jar").toString(),
                        "--nohazelcast",
                        "--disablephonehome",
                        "--prebootcommandfile",
                        "src/test/resources/loopback.txt",
                        "--port",
                        "" + port,
                        "--deploy",
                        war.toString())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(payara.inputReader()
                            .lines()
                            .filter(line -> line.contains(" ready in "))
                            .findFirst())
                    .isPresent();
            assertThat(get("http://127.0.0.1:" + port + "/empty/index.xhtml")).contains("42");
            return Report.secondsSince(start);
        } finally {
            payara.destroy();
            payara.waitFor();
        }
    }

    private static String get(String url) throws IOException, InterruptedException {
        return HTTP.send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
