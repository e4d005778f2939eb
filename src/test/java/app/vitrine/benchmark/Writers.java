package app.vitrine.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.ServerTest;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Three writers, who each check that a stranger sees their change as soon as it is confirmed. */
record Writers(List<ApiClient> clients) {
    static Writers join(String site, Browser owner) {
        return new Writers(IntStream.range(0, 3)
                .mapToObj(number -> {
                    owner.open("/admin/users/new")
                            .fill("Username", "writer" + number)
                            .fill("Password", ServerTest.PASSWORD)
                            .fill("Confirm password", ServerTest.PASSWORD)
                            .choose("Role", "Author")
                            .press("Save");
                    return ApiClient.of(new Browser(site).logIn("writer" + number, ServerTest.PASSWORD));
                })
                .toList());
    }

    /** Gives the number of writes. */
    int writeUntil(Future<?> done) throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        int writes = 0;
        for (Future<Integer> writer : threads.invokeAll(clients.stream()
                .<Callable<Integer>>map(api -> () -> write(api, done))
                .toList())) {
            writes += writer.get();
        }
        threads.shutdown();
        return writes;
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
            HttpResponse<String> seen;
            do {
                seen = stranger.send(page, HttpResponse.BodyHandlers.ofString());
            } while (seen.statusCode() == 503
                    && seen.headers().firstValue("Retry-After").isPresent());
            assertThat(seen.body()).contains("Change " + version + ".");
        }
        return version - 1;
    }
}
