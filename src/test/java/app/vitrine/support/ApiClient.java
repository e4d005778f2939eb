package app.vitrine.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;

/** A program that calls the API with one token. In its bodies, apostrophes stand for JSON's quotes. */
public record ApiClient(String site, String token) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** With a new token of whoever is logged in there. */
    public static ApiClient of(Browser browser) {
        browser.open("/account").follow("API tokens").fill("Name", "Test").press("Create token");
        return new ApiClient(browser.site(), browser.notice().replaceAll(".* ", ""));
    }

    /** What came back. */
    public record Answer(int status, String type, String body) {
        public JsonObject json() {
            return Json.createReader(new StringReader(body)).readObject();
        }

        /** The members that a problem names. */
        public List<String> faults() {
            return json().getJsonArray("errors").getValuesAs((JsonObject error) -> error.getString("field"));
        }
    }

    public Answer get(String path) {
        return send("GET", path, "");
    }

    public Answer send(String method, String path, String body) {
        return answer(request(path)
                .header("Content-Type", "application/json")
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(body.replace('\'', '"'))));
    }

    /** Sends a file as the body, under the content type that curl gives it. */
    public Answer upload(String path, byte[] content) {
        return answer(request(path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofByteArray(content)));
    }

    public byte[] download(String path) {
        return HTTP.sendAsync(request(path).build(), HttpResponse.BodyHandlers.ofByteArray())
                .join()
                .body();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(site + "/api/v1" + path))
                .header("Authorization", "Bearer " + token)
                .timeout(Duration.ofMinutes(5));
    }

    private static Answer answer(HttpRequest.Builder request) {
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8))
                .join();
        return new Answer(
                response.statusCode(),
                response.headers().firstValue("Content-Type").orElse(""),
                response.body());
    }
}
