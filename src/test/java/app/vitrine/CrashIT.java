package app.vitrine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import app.vitrine.support.Pictures;
import app.vitrine.support.SiteDatabase;
import app.vitrine.support.Slow;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Sends SIGKILL to a site while clients write posts, import spreadsheets, upload photos and make backups: at random
 * moments, during a backup, and during its copy. {@code -Dsites} repeats that on more sites.
 */
@Slow
class CrashIT {
    private static final int KILLS = 16;
    private static final int ROWS = 400;
    private static final String QUICK_START =
            "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

    private final List<String> posts = new CopyOnWriteArrayList<>();
    private final List<String> imports = new CopyOnWriteArrayList<>();
    private final Map<Integer, byte[]> photos = new ConcurrentHashMap<>();
    private final ExecutorService clients = Executors.newCachedThreadPool();

    @TempDir
    private Path home;

    @AfterEach
    void stopTheClients() {
        clients.shutdown();
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("sites", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyConfirmedWriteSurvivesAndEveryBackupStaysWhole(int seed) throws Exception {
        Random random = new Random(seed);
        Path second = Files.createDirectory(home.resolve("second"));
        try (Installation site = new Installation(home)
                .set("VITRINE_JAVA_OPTIONS", QUICK_START)
                .set("VITRINE_BACKUP_COPY", second.toString())) {
            Browser owner = site.serveToOwner();
            ApiClient api = ApiClient.of(owner);
            for (int kill = 0; kill < KILLS; kill++) {
                List<Future<?>> work = startWork("Round" + kill + "x", api, owner);
                switch (kill % 8) {
                    case 1 ->
                        waitFor(() ->
                                isBeingWritten(site.data().resolve("backups").toFile()));
                    case 2 -> waitFor(() -> isBeingWritten(second.toFile().listFiles()[0]));
                    default -> TimeUnit.MILLISECONDS.sleep(random.nextInt(1000));
                }
                site.kill();
                for (Future<?> client : work) {
                    client.get();
                }

                site.serveUntil("is running");
                assertNothingIsLost(new SiteDatabase(site.data()));
            }
            photos.forEach((id, content) ->
                    assertThat(api.download("/pictures/" + id + "/original")).isEqualTo(content));
            backUp(owner);
            assertThat(site.beside("check"))
                    .startsWith("0 ")
                    .endsWith("Database: ok\nSearch index: ok\nPictures: ok\nBackups: ok");
            site.stop();
            killARestore(site, second);
        }
    }

    private void killARestore(Installation site, Path second) throws Exception {
        site.begin("restore", second.toString());
        waitFor(() -> Files.exists(site.data().resolve("unpacking/pictures")));
        site.kill();

        site.serveUntil("is running");

        assertThat(site.data().resolve("unpacking")).doesNotExist();
        assertNothingIsLost(new SiteDatabase(site.data()));
        assertThat(site.beside("check")).startsWith("0 ");
        assertThat(site.set("VITRINE_DATA", "elsewhere").beside("restore", second.toString()))
                .startsWith("0 ")
                .doesNotContain("missing");
        assertNothingIsLost(new SiteDatabase(home.resolve("elsewhere")));
    }

    /** Returns once each client has had an answer. */
    private List<Future<?>> startWork(String round, ApiClient api, Browser owner) throws InterruptedException {
        List<Consumer<String>> writes = List.of(
                name -> post(api, name),
                name -> importRows(api, name),
                name -> upload(api, name),
                name -> backUp(owner));
        CountDownLatch warm = new CountDownLatch(writes.size());
        List<Future<?>> work = new ArrayList<>();
        writes.forEach(write -> work.add(clients.submit(() -> untilKilled(round, write, warm))));
        assertThat(warm.await(2, TimeUnit.MINUTES)).isTrue();
        return work;
    }

    private static void waitFor(Callable<Boolean> moment) {
        await().pollInterval(Duration.ofMillis(1)).atMost(Duration.ofMinutes(2)).until(moment);
    }

    private static boolean isBeingWritten(File backups) {
        return Stream.of(backups.list()).anyMatch(name -> name.startsWith("partial-"));
    }

    private void assertNothingIsLost(SiteDatabase sql) {
        assertThat(sql.text("pragma integrity_check")).isEqualTo("ok");
        assertThat(sql.column("select title from post")).containsAll(posts);
        assertThat(sql.column("select name from maker")).containsAll(imports);
        assertThat(sql.column("select id from picture")).map(Integer::valueOf).containsAll(photos.keySet());
        assertThat(sql.column("select (select count(*) from item_maker where maker_id = m.id) from maker m"))
                .as("an import is whole or absent")
                .containsOnly(Integer.toString(ROWS));
    }

    private static void untilKilled(String round, Consumer<String> write, CountDownLatch warm) {
        try {
            for (int number = 0; ; number++) {
                write.accept(round + number);
                if (number == 0) {
                    warm.countDown();
                }
            }
        } catch (CompletionException | IllegalStateException cutOff) {
            assertThat(ExceptionUtils.getThrowableList(cutOff)).hasAtLeastOneElementOfType(IOException.class);
        }
    }

    private void post(ApiClient api, String title) {
        assertThat(api.send("POST", "/posts", "{'title': '" + title + "'}").status())
                .isEqualTo(201);
        posts.add(title);
    }

    private void importRows(ApiClient api, String maker) {
        String rows = IntStream.range(0, ROWS)
                .mapToObj(row -> maker + ",Model " + row + ",1970\n")
                .collect(Collectors.joining("", "Maker,Model,Year\n", ""));
        assertThat(api.upload("/imports?collection=bikes", rows.getBytes(UTF_8))
                        .json()
                        .getInt("created"))
                .isEqualTo(ROWS);
        imports.add(maker);
    }

    private void upload(ApiClient api, String name) {
        byte[] content = Pictures.unique(900);
        photos.put(
                api.upload("/pictures?filename=" + name + ".png", content)
                        .json()
                        .getInt("id"),
                content);
    }

    private static void backUp(Browser owner) {
        // The browser reports a connection that was cut as a page of status 0.
        if (owner.open("/admin/backups").status() == 0
                || owner.press("Back up now").status() == 0) {
            throw new IllegalStateException(new IOException("no response"));
        }
        assertThat(owner.notice()).contains("made and checked");
    }
}
