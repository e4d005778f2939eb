package app.vitrine.transfer.links;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.blog.PostDraft;
import app.vitrine.blog.PostKind;
import app.vitrine.blog.editor.PostService;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.bulk.BulkAction;
import app.vitrine.catalogue.bulk.BulkService;
import app.vitrine.catalogue.item.ItemService;
import app.vitrine.support.ServiceTest;
import app.vitrine.transfer.Progress;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Copies from a socket of its own on loopback, which only the downloader of this test may reach. */
class LinkCopyServiceIT extends ServiceTest {
    @Inject
    private LinkCopyService links;

    @Inject
    private CollectionService collections;

    @Inject
    private ItemService items;

    @Inject
    private PostService posts;

    @Inject
    private BulkService bulk;

    private static ServerSocket serve() throws IOException {
        // Inside Payara on JDK 25, getLoopbackAddress() is ::1.
        ServerSocket server = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
        new Thread(() -> {
                    while (!server.isClosed()) {
                        try (Socket client = server.accept()) {
                            BufferedReader request =
                                    new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
                            String first = request.lines()
                                    .takeWhile(line -> !line.isEmpty())
                                    .toList()
                                    .get(0);
                            client.getOutputStream()
                                    .write(("HTTP/1.0 " + (first.contains("gone") ? "404 No" : "200 OK") + "\r\n\r\n")
                                            .getBytes(UTF_8));
                            BufferedImage image = new BufferedImage(
                                    Integer.parseInt(first.replaceFirst("\\D+(\\d+).*", "$1")),
                                    9,
                                    BufferedImage.TYPE_INT_RGB);
                            ImageIO.write(image, "png", client.getOutputStream());
                        } catch (IOException closed) {
                            continue;
                        }
                    }
                })
                .start();
        return server;
    }

    private CopyReport copy(List<LinkCopyService.Linked> linked) {
        try (Downloader downloader = new Downloader(
                InetAddress::isLoopbackAddress,
                "https://club.example",
                Path.of(System.getProperty("java.io.tmpdir")),
                Duration.ofSeconds(30),
                1)) {
            return links.copy(linked, downloader, new Progress());
        }
    }

    @Test
    void anItemGetsItsPicturesInOrderAndOnlyFailuresAreTriedAgain() throws IOException {
        become(Role.ADMIN);
        CollectionDefinition jugs = collections.create(
                new CollectionLabels(unique("Jugs"), "", "", "Maker", "Name"), CollectionSettings.DEFAULT);
        try (ServerSocket server = serve()) {
            String site = "http://127.0.0.1:" + server.getLocalPort();
            List<String> urls = List.of(site + "/62.png", site + "/gone1.png", site + "/61.png");
            long id = items.add(
                    jugs,
                    new ItemDraft(List.of(), "Jug", Map.of(), new PictureRefs(urls, List.of()), "", List.of(), false));

            CopyReport report = copy(links.ofItems(jugs));

            assertThat(report.copied()).as("%s", report.failures()).isEqualTo(2);
            assertThat(report.failures().get(0).reason()).contains("404");
            assertThat(items.get(jugs, id).summary().pictures().stream()
                            .map(shown -> shown.picture().width()))
                    .containsExactly(62, 61);
            assertThat(links.ofItems(jugs).get(0).urls()).containsExactly(site + "/gone1.png");
        } finally {
            bulk.apply(ItemQuery.of(jugs, Scope.ALL), BulkAction.TRASH);
            bulk.purge(ItemQuery.of(jugs, Scope.TRASH));
            collections.delete(jugs.id());
        }
    }

    @Test
    void anImportedPostShowsTheCopy() throws IOException {
        become(Role.EDITOR);
        try (ServerSocket server = serve()) {
            long id = posts.add(
                            PostKind.POST,
                            PostDraft.of(
                                    unique("Old"), "![A jug](http://127.0.0.1:" + server.getLocalPort() + "/63.png)"))
                    .id();
            assertThat(links.ofImportedPosts()).noneMatch(post -> post.id() == id);
            sql.update("update post set source = ? where id = ?", unique("source"), id);

            copy(links.ofImportedPosts().stream()
                    .filter(post -> post.id() == id)
                    .toList());

            assertThat(posts.requireEditable(id).draft().body()).matches("!\\[A jug]\\(/pictures/\\w+-63.jpg\\)");
        }
    }

    @Test
    void anAuthorCannotStartIt() {
        become(Role.AUTHOR);

        assertDenied(() -> copy(List.of()));
    }
}
