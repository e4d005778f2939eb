package app.vitrine.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import app.vitrine.support.ServerTest;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** 61 readers, and three writers who each check that a stranger sees their change as soon as it is confirmed. */
record Soak(Installation site, Browser owner, Report report) {
    private static final int READERS = 61;
    private static final int WRITERS = 3;
    private static final int SAMPLES = 10;

    void run(Load readers, int seconds) throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        List<ApiClient> clients =
                IntStream.range(0, WRITERS).mapToObj(this::writer).toList();
        Future<Load.Result> reading = threads.submit(() -> readers.check(READERS, seconds));
        List<Future<Integer>> writing = clients.stream()
                .map(api -> threads.submit(() -> write(api, reading)))
                .toList();
        List<Long> resident = new ArrayList<>();
        for (int sample = 0; sample < SAMPLES; sample++) {
            TimeUnit.MILLISECONDS.sleep(seconds * 1000L / SAMPLES);
            resident.add(Math.round(site.residentMegabytes()));
        }
        int writes = 0;
        for (Future<Integer> writer : writing) {
            writes += writer.get();
        }
        threads.shutdown();
        report.line(
                "%d s of 64 clients: %,.0f pages a second, p95 %.0f ms; %,d writes, none lost or stale",
                seconds, reading.get().rate(), reading.get().p95(), writes);
        report.line("resident meanwhile: %s MB", resident);
    }

    private ApiClient writer(int number) {
        owner.open("/admin/users/new")
                .fill("Username", "soak" + number)
                .fill("Password", ServerTest.PASSWORD)
                .fill("Confirm password", ServerTest.PASSWORD)
                .choose("Role", "Author")
                .press("Save");
        return ApiClient.of(new Browser(site.url()).logIn("soak" + number, ServerTest.PASSWORD));
    }

    /** Each change quotes the version before it, so one that was lost would be refused. */
    private static int write(ApiClient api, Future<?> until) throws IOException, InterruptedException {
        JsonObject post = api.send("POST", "/posts", "{'title': 'Soak'}").json();
        HttpClient stranger =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        HttpRequest page =
                HttpRequest.newBuilder(URI.create(post.getString("url"))).build();
        int version = 1;
        for (; !until.isDone(); version++) {
            String change = "{'version': " + version + ", 'body': 'Change " + version + ".'}";
            assertThat(api.send("PATCH", "/posts/" + post.getInt("id"), change).status())
                    .isEqualTo(200);
            assertThat(stranger.send(page, HttpResponse.BodyHandlers.ofString()).body())
                    .contains("Change " + version + ".");
        }
        return version - 1;
    }
}
