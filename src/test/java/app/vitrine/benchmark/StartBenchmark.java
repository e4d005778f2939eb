package app.vitrine.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.Installation;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the command to the first page, beside a WAR of one Facelet on a Payara Micro without options for Java. */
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
        List<Double> own = new ArrayList<>();
        List<Double> empty = new ArrayList<>();
        try (Installation site = new Installation(Files.createDirectory(folder.resolve("site"))).atFullSpeed()) {
            long veryFirst = System.nanoTime();
            site.serveToOwner();
            double first = Report.secondsSince(veryFirst);
            site.stop();
            for (int round = 0; round < 3; round++) {
                long start = System.nanoTime();
                site.serveUntil("is running");
                assertThat(get(site.url() + "/")).contains("Latest posts");
                own.add(Report.secondsSince(start));
                site.stop();
                empty.add(startEmpty(war));
            }
            new Report("start")
                    .line(
                            "Vitrine %.1f s %s, empty WAR %.1f s %s, %.2f times; the very first start and a"
                                    + " login %.1f s",
                            Report.median(own),
                            own,
                            Report.median(empty),
                            empty,
                            Report.median(own) / Report.median(empty),
                            first);
        }
    }

    private static double startEmpty(File war) throws Exception {
        int port = Installation.freePort();
        long start = System.nanoTime();
        Process payara = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-jar",
                        "target/lib/payara-micro.jar",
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
