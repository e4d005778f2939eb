package app.vitrine.api;

import static app.vitrine.platform.text.JsonFactory.JSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.platform.problem.ConflictException;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import jakarta.json.JsonException;
import jakarta.json.bind.JsonbException;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Limits the size and depth of JSON bodies, and answers a malformed one with 400. */
@Provider
public class JsonBodies implements ReaderInterceptor {
    private static final int MAX_BYTES = 2 * 1024 * 1024;
    private static final int MAX_DEPTH = 10;
    private static final JsonParserFactory PARSERS = JSON.createParserFactory(Map.of());

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        if (!context.getType().isRecord()) {
            return context.proceed();
        }
        byte[] body = context.getInputStream().readNBytes(MAX_BYTES + 1);
        if (body.length > MAX_BYTES) {
            throw new ClientErrorException(Message.of("api.tooLarge").text(), Response.Status.REQUEST_ENTITY_TOO_LARGE);
        }
        if (!isWholeObject(body)) {
            throw unreadable(null);
        }
        context.setInputStream(new ByteArrayInputStream(body));
        try {
            return context.proceed();
        } catch (ProcessingException | JsonbException e) {
            throw unreadable(e);
        }
    }

    /** An update must send the version that was just read, because omitted members are taken from that version. */
    static long version(@Nullable Long sent, long read) {
        if (sent == null) {
            throw new InvalidException(Map.of("version", Message.of("api.version.missing")));
        }
        if (sent != read) {
            throw new ConflictException(read);
        }
        return sent;
    }

    /** Validated before binding: the JSON-B parser loops forever on a truncated unknown member. */
    private static boolean isWholeObject(byte[] body) {
        try (JsonParser parser = PARSERS.createParser(new ByteArrayInputStream(body), UTF_8)) {
            if (!parser.hasNext() || parser.next() != JsonParser.Event.START_OBJECT) {
                return false;
            }
            for (int depth = 1; depth > 0; ) {
                depth += switch (parser.next()) {
                    case START_OBJECT, START_ARRAY -> 1;
                    case END_OBJECT, END_ARRAY -> -1;
                    default -> 0;
                };
                if (depth > MAX_DEPTH) {
                    return false;
                }
            }
            return !parser.hasNext();
        } catch (JsonException | NoSuchElementException malformed) {
            return false;
        }
    }

    private static BadRequestException unreadable(@Nullable Throwable cause) {
        return new BadRequestException(Message.of("api.unreadable").text(), cause);
    }
}
