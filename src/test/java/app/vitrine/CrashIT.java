package app.vitrine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Installation;
import app.vitrine.support.SiteDatabase;
import app.vitrine.support.Slow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sends SIGKILL to a site at random moments, while one client writes posts and another imports spreadsheets. */
@Slow
class CrashIT {
    private static final int KILLS = 20;
    private static final int ROWS = 400;
    private static final String QUICK_START =
            "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

    private final Random random = new Random(8);
    private final List<String> posts = new CopyOnWriteArrayList<>();
    private final List<String> imports = new CopyOnWriteArrayList<>();

    @Test
    void everyConfirmedWriteSurvivesAndTheDatabaseStaysWhole(@TempDir Path home) throws Exception {
        ExecutorService clients = Executors.newCachedThreadPool();
        try (Installation site = new Installation(home).set("VITRINE_JAVA_OPTIONS", QUICK_START)) {
            ApiClient api = ApiClient.of(site.serveToOwner());
            for (int kill = 0; kill < KILLS; kill++) {
                CountDownLatch warm = new CountDownLatch(2);
                String round = "Round" + kill + "x";
                List<Future<?>> work = List.of(
                        clients.submit(() -> untilKilled(round, name -> post(api, name), posts, warm)),
                        clients.submit(() -> untilKilled(round, name -> importRows(api, name), imports, warm)));
                assertThat(warm.await(2, TimeUnit.MINUTES)).isTrue();
                TimeUnit.MILLISECONDS.sleep(random.nextInt(1000));
                site.kill();
                for (Future<?> client : work) {
                    client.get();
                }

                site.serveUntil("is running");
                assertNothingIsLost(new SiteDatabase(site.data()));
            }
            assertThat(site.beside("check")).startsWith("0 ").endsWith("Database: ok\nSearch index: ok\nPictures: ok");
        } finally {
            clients.shutdown();
        }
    }

    private void assertNothingIsLost(SiteDatabase sql) {
        assertThat(sql.text("pragma integrity_check")).isEqualTo("ok");
        assertThat(sql.column("select title from post")).containsAll(posts);
        assertThat(sql.column("select name from maker")).containsAll(imports);
        assertThat(sql.column("select (select count(*) from item_maker where maker_id = m.id) from maker m"))
                .as("an import is whole or absent")
                .containsOnly(Integer.toString(ROWS));
    }

    private static void untilKilled(String round, Consumer<String> write, List<String> confirmed, CountDownLatch warm) {
        try {
            for (int number = 0; ; number++) {
                write.accept(round + number);
                confirmed.add(round + number);
                if (number == 0) {
                    warm.countDown();
                }
            }
        } catch (CompletionException cutOff) {
            assertThat(cutOff).hasCauseInstanceOf(IOException.class);
        }
    }

    private static void post(ApiClient api, String title) {
        assertThat(api.send("POST", "/posts", "{'title': '" + title + "'}").status())
                .isEqualTo(201);
    }

    private static void importRows(ApiClient api, String maker) {
        String rows = IntStream.range(0, ROWS)
                .mapToObj(row -> maker + ",Model " + row + ",1970\n")
                .collect(Collectors.joining("", "Maker,Model,Year\n", ""));
        assertThat(api.upload("/imports?collection=bikes", rows.getBytes(UTF_8))
                        .json()
                        .getInt("created"))
                .isEqualTo(ROWS);
    }
}
