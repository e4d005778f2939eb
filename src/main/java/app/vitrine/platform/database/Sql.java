package app.vitrine.platform.database;

import jakarta.json.Json;
import jakarta.json.JsonBuilderFactory;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A statement in SQLite's own SQL, or a part of one, for what JPQL cannot say. Each part carries the values for its own
 * question marks, so parts can be joined without any value ever entering the text.
 */
public record Sql(String text, List<Object> parameters) {
    private static final JsonBuilderFactory JSON = Json.createBuilderFactory(Map.of());

    public static Sql of(String text, Object... parameters) {
        return new Sql(text, List.of(parameters));
    }

    /** A list for {@code in}. It is one parameter, so the statement is the same for any length. */
    public static Sql list(Collection<?> values) {
        return of("(select value from json_each(?))", json(values));
    }

    /** Numbers, texts and lists of them as one parameter, which {@code json_each} turns into rows. */
    public static String json(Collection<?> values) {
        return JSON.createArrayBuilder(values).build().toString();
    }

    public Sql add(String more, Object... moreParameters) {
        return add(of(more, moreParameters));
    }

    public Sql add(Sql more) {
        return new Sql(
                text + " " + more.text,
                Stream.concat(parameters.stream(), more.parameters.stream()).toList());
    }
}
