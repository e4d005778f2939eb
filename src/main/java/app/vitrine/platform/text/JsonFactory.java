package app.vitrine.platform.text;

import jakarta.json.spi.JsonProvider;

/** The provider of JSON builders and parsers. Each static method of {@code Json} would search the class path for it. */
public final class JsonFactory {
    public static final JsonProvider JSON = JsonProvider.provider();

    private JsonFactory() {}
}
