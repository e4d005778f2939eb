package app.vitrine.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A place on this site: its path below the context root, the variables in that path, and the query. */
public record Address(String path, Map<String, String> variables, Map<String, String> query) {
    private static final Pattern ID = Pattern.compile("[1-9]\\d{0,17}");
    private static final Pattern PAGE = Pattern.compile("[1-9]\\d*");
    private static final int MAX_PAGE_DIGITS = 9;

    /** Encodes text as one segment of a path, or as a value in a query. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** The path that a request asked for, decoded and normalised by the container as for its security constraints. */
    static String pathOf(HttpServletRequest request) {
        return request.getServletPath() + requireNonNullElse(request.getPathInfo(), "");
    }

    /** What a request asked for, encoded and with its query, as a link or a redirect can use it. */
    public static String requested(HttpServletRequest request) {
        String query = request.getQueryString();
        return encodePath(pathOf(request)) + (query == null ? "" : "?" + query);
    }

    static String encodePath(String path) {
        return encode(path).replace("%2F", "/");
    }

    static Map<String, String> parseQuery(@Nullable String query) {
        Map<String, String> parameters = new LinkedHashMap<>();
        try {
            for (String pair : requireNonNullElse(query, "").split("&", -1)) {
                String[] parts = pair.split("=", 2);
                if (parts.length == 2 && !parts[1].isEmpty()) {
                    parameters.putIfAbsent(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
                }
            }
        } catch (IllegalArgumentException e) {
            throw new InvalidException(Message.of("error.400.text"));
        }
        return parameters;
    }

    public boolean has(String variable) {
        return variables.containsKey(variable);
    }

    public String variable(String name) {
        return requireNonNull(variables.get(name), name);
    }

    /** Throws {@link NotFoundException} if {@code {id}} is no number. */
    public long id() {
        String id = variable("id");
        if (!ID.matcher(id).matches()) {
            throw new NotFoundException();
        }
        return Long.parseLong(id);
    }

    /** A query parameter as one tidy line; empty if it is absent. */
    public String parameter(String name) {
        return Text.line(query.getOrDefault(name, ""));
    }

    public int page() {
        String page = query.getOrDefault("page", "1");
        if (!PAGE.matcher(page).matches()) {
            throw new InvalidException(Message.of("error.400.page"));
        }
        return page.length() > MAX_PAGE_DIGITS ? Integer.MAX_VALUE : Integer.parseInt(page);
    }

    /** This address on another page of its list. */
    public String onPage(long page) {
        Map<String, String> changed = new LinkedHashMap<>(query);
        changed.remove("page");
        if (page > 1) {
            changed.put("page", Long.toString(page));
        }
        return encodePath(path)
                + changed.entrySet().stream()
                        .map(parameter -> encode(parameter.getKey()) + "=" + encode(parameter.getValue()))
                        .collect(Collectors.joining("&", changed.isEmpty() ? "" : "?", ""));
    }
}
