package app.vitrine.catalogue.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.RouteTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Asks every route and API call as one reader, with all the {@link Secrets} in its variables and its query. */
final class Sweep {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)}|\\*");
    private static final AtomicInteger REQUESTS = new AtomicInteger();

    /** For each marker or file that this reader got, the first address that gave it. */
    final Map<String, String> seen = new TreeMap<>();

    private final String site;
    private final Secrets secrets;
    private final Map<String, String> credentials;

    /** For each route that answers, its first address. */
    private final Map<String, String> answering = new TreeMap<>();

    private record Answer(int status, String text) {}

    /** {@code credentials} are request headers. */
    Sweep(String site, Secrets secrets, Map<String, String> credentials) {
        this.site = site;
        this.secrets = secrets;
        this.credentials = credentials;
    }

    /** Staff would change things with any verb but GET. */
    Sweep run(boolean allVerbs) {
        Stream.concat(RouteTable.pages(), RouteTable.servlets()).forEach(route -> ask("GET", route));
        RouteTable.api()
                .filter(call -> allVerbs || call.verb().equals("GET"))
                .forEach(call -> ask(call.verb(), "/api/v1" + call.path()));
        return this;
    }

    /**
     * The addresses that answer differently for a marker than for a word that is nowhere, and so tell that it exists.
     */
    List<String> oracles(List<String> markers) {
        List<String> telling = new ArrayList<>();
        // It shows a new key each time.
        answering.remove("/account/two-step");
        String decoy = secrets.prefix + "nowhere";
        for (String path : answering.values()) {
            Map<String, String> usual = new HashMap<>();
            for (String marker : markers) {
                for (String parameter : Stream.concat(Stream.of("q"), Stream.ofNullable(secrets.filters.get(marker)))
                        .toList()) {
                    String query = path + "?" + parameter + "=";
                    if (!neutral(query, marker)
                            .equals(usual.computeIfAbsent(parameter, any -> neutral(query, decoy)))) {
                        telling.add(query + marker);
                    }
                }
            }
        }
        return telling;
    }

    private void ask(String verb, String route) {
        for (String path : examples(route)) {
            Answer answer = look(verb, path, "");
            // The login and the role are checked before any variable is read.
            if (answer.status() == 401
                    || (answer.status() == 403 && path.startsWith("/admin"))
                    || answer.text().contains("Location: /club/login")) {
                return;
            }
            if (answer.status() == 200 && verb.equals("GET") && !path.startsWith("/pictures")) {
                answering.putIfAbsent(route, path);
                queries(path).forEach(query -> look(verb, path, query));
            }
        }
    }

    private List<String> queries(String path) {
        List<String> queries =
                new ArrayList<>(List.of("?q=" + secrets.prefix + "&find=" + secrets.prefix, "?show=trash"));
        if (!path.matches(".*/\\d+(/.*)?") && !path.startsWith("/admin")) {
            queries.addAll(List.of(
                    "?show=hidden",
                    "?q=fine",
                    "?view=table",
                    "?maker=Known&_as=staff",
                    "?id=" + String.join("&id=", secrets.ids),
                    "?_layout=catalogue&_field=" + String.join("&_field=", secrets.fields)));
            // One slip away from a marker, for the spelling correction.
            Stream.of("valuemembers", "valuestaff", "hiddenstaff", "filetextstaff")
                    .forEach(rest -> queries.add("?q=" + secrets.prefix + "x" + rest.substring(1)));
        }
        return queries;
    }

    /** A variable that is not known by its name is tried with everything, so a new route needs no entry here. */
    private List<String> examples(String route) {
        Matcher variable = VARIABLE.matcher(route);
        if (!variable.find()) {
            return List.of(route);
        }
        List<Collection<String>> values = switch (String.valueOf(variable.group(1))) {
            case "id" -> List.of(secrets.ids);
            case "collection", "slug" -> List.of(secrets.collections, List.of(secrets.post));
            case "field", "filter" -> List.of(secrets.fields);
            default -> List.of(secrets.collections, secrets.fields, secrets.ids, secrets.files.keySet());
        };
        return values.stream()
                .flatMap(Collection::stream)
                .distinct()
                .flatMap(value ->
                        examples(route.substring(0, variable.start()) + value + route.substring(variable.end()))
                                .stream())
                .toList();
    }

    private Answer look(String verb, String path, String query) {
        Answer answer = send(verb, path + query);
        assertThat(answer.status())
                .as("%s %s%s", verb, path, query)
                .isLessThan(500)
                .isNotEqualTo(429);
        // A search marks what matches, and pages group the digits of a price.
        String text = answer.text().replaceAll("</?mark>|(?<=\\d),(?=\\d)", "").toLowerCase(Locale.ROOT);
        secrets.markers.keySet().stream()
                .filter(text::contains)
                .forEach(marker -> seen.putIfAbsent(marker, verb + " " + path + query));
        for (String file : secrets.files.keySet()) {
            // A refusal may repeat the address that was asked for.
            if (path.endsWith(file)
                    ? path.startsWith("/pictures/") && answer.status() == 200
                    : !path.contains(file.substring(0, 32)) && text.contains(file.substring(0, 32))) {
                seen.putIfAbsent(file, verb + " " + path + query);
            }
        }
        return answer;
    }

    /** The answer without the word that was asked for, and without what differs from one request to the next. */
    private String neutral(String query, String word) {
        return send("GET", query + word).text().replace(word, "").replaceAll("[\\w-]{22,}|\\d\\d:\\d\\d[\\d:.]*", "");
    }

    private Answer send(String verb, String address) {
        int number = REQUESTS.incrementAndGet();
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(site + address))
                .header("X-Forwarded-For", "10.1." + number / 256 % 256 + "." + number % 256)
                .header("Content-Type", "application/json")
                .method(
                        verb,
                        verb.equals("GET")
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString("{}"));
        credentials.forEach(request::header);
        HttpResponse<byte[]> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        return new Answer(
                response.statusCode(),
                response.headers()
                                .firstValue("Location")
                                .map("Location: "::concat)
                                .orElse("")
                        + textOf(response.body()));
    }

    /** A workbook or an archive is read unpacked. */
    private static String textOf(byte[] body) {
        if (body.length < 2 || body[0] != 'P' || body[1] != 'K') {
            return new String(body, UTF_8);
        }
        try (ZipFile zip = ZipFile.builder().setByteArray(body).get()) {
            StringBuilder text = new StringBuilder();
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                text.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
