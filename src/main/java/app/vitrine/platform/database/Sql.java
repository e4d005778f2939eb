package app.vitrine.platform.database;

import static app.vitrine.platform.text.JsonFactory.JSON;

import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.output.StringBuilderWriter;
import org.jspecify.annotations.Nullable;

/**
 * A native SQL statement, or a fragment of one, for what JPQL cannot express. Each fragment carries its own parameters,
 * so fragments can be joined without a value ever entering the text.
 */
public record Sql(String text, List<Object> parameters) {
    private static final JsonGeneratorFactory GENERATORS = JSON.createGeneratorFactory(Map.of());

    public static Sql of(String text, Object... parameters) {
        return new Sql(text, List.of(parameters));
    }

    /** A list for {@code in}. It is one parameter, so the statement is the same for any length. */
    public static Sql list(Collection<?> values) {
        return of("(select value from json_each(?))", json(values));
    }

    /** Records as a subquery with a column for each component, and {@code row_index} from 0. It is one parameter. */
    public static <R extends Record> Sql table(Class<R> type, Collection<R> rows) {
        RecordColumns columns = RecordColumns.of(type);
        String select = IntStream.range(0, columns.names().size())
                .mapToObj(at -> "j.value ->> " + at + " as " + columns.names().get(at))
                .collect(Collectors.joining(", "));
        return of(
                "(select j.key as row_index, " + select + " from jsonb_each(?) j)",
                json(rows.stream().map(columns::values).toList()));
    }

    /** Numbers, texts and lists of them as one parameter, which {@code json_each} turns into rows. */
    public static String json(Collection<?> values) {
        StringBuilderWriter text = new StringBuilderWriter();
        try (JsonGenerator out = GENERATORS.createGenerator(text)) {
            write(values, out);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonGenerator out) {
        if (value instanceof Collection<?> values) {
            out.writeStartArray();
            values.forEach(each -> write(each, out));
            out.writeEnd();
        } else if (value instanceof String text) {
            out.write(text);
        } else if (value instanceof Long || value instanceof Integer) {
            out.write(((Number) value).longValue());
        } else if (value instanceof Number number) {
            out.write(new BigDecimal(number.toString()));
        } else if (value == null) {
            out.writeNull();
        } else {
            out.write((Boolean) value);
        }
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
