package app.vitrine.platform.web;

import static app.vitrine.platform.text.JsonFactory.JSON;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;

/**
 * An error as the API reports it, after RFC 9457.
 *
 * @param fields what is wrong with single members of the request
 */
public record ApiProblem(int status, String detail, Map<String, Message> fields) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** Where the API is. Its requests carry a token instead of cookies, and their errors are JSON instead of pages. */
    public static final String API_PATH = "/api/v1";

    private static final int UNPROCESSABLE = 422;

    public static boolean appliesTo(HttpServletRequest request) {
        return request.getServletPath().equals(API_PATH);
    }

    public static ApiProblem of(int status, Message detail) {
        return new ApiProblem(status, detail.text(), Map.of());
    }

    public static ApiProblem of(InvalidException invalid) {
        return new ApiProblem(
                UNPROCESSABLE,
                (invalid.fields().isEmpty() ? invalid.reason() : Message.of("api.invalid")).text(),
                invalid.fields());
    }

    /** For a response that is sent before the request reaches Jakarta REST. */
    public void send(HttpServletResponse response) {
        response.setStatus(status);
        response.setContentType(MEDIA_TYPE);
        try {
            response.getWriter().write(toJson());
            response.flushBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String toJson() {
        Response.Status known = Response.Status.fromStatusCode(status);
        JsonObjectBuilder problem = JSON.createObjectBuilder()
                .add("title", known == null ? "Unprocessable Content" : known.getReasonPhrase())
                .add("status", status)
                .add("detail", detail);
        if (!fields.isEmpty()) {
            JsonArrayBuilder errors = JSON.createArrayBuilder();
            new TreeMap<>(fields)
                    .forEach((field, message) -> errors.add(
                            JSON.createObjectBuilder().add("field", field).add("detail", message.text())));
            problem.add("errors", errors);
        }
        return problem.build().toString();
    }
}
