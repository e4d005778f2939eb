package app.vitrine.platform.web.cache;

import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.database.Reads;
import app.vitrine.platform.web.http.Gzip;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;

/** A cached response. It is kept gzipped, as most clients accept that. */
final class CachedPage {
    private static final int TAG_LENGTH = 16;

    final String type;
    final String tag;
    final byte[] gzipped;
    final Reads.Stamp stamp;

    CachedPage(String type, byte[] body, Reads.Stamp stamp) {
        this.stamp = stamp;
        this.type = type;
        // A weak ETag, as it covers both the gzipped and the plain body.
        tag = "W/\"" + Tokens.hash(body).substring(0, TAG_LENGTH) + "\"";
        gzipped = Gzip.compress(body);
    }

    byte[] plain() {
        try (InputStream body = new GZIPInputStream(new ByteArrayInputStream(gzipped), gzipped.length)) {
            return body.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
