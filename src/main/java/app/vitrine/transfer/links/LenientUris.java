package app.vitrine.transfer.links;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import java.net.IDN;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Validate;

/** Encodes what browsers accept in an address and {@link URI} does not, such as a space or a bar. */
final class LenientUris {
    private static final Pattern URL_PARTS = Pattern.compile("(?i)(https?://)([^/?#@]+)([/?][^#]*)?(#.*)?");
    private static final Pattern LOCATION_PARTS = Pattern.compile("^((?:\\w+:)?//[^/?#]*|)([^#]*)");
    private static final Pattern UNSAFE = Pattern.compile("[^\\w\\-.~:/?@!$&'()*+,;=%]+|%(?!\\p{XDigit}{2})");
    private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%").withUpperCase();

    private LenientUris() {}

    /** Of a link as someone typed it. Throws {@link InvalidException} if it is no web address. */
    static URI ofLink(String url) {
        Matcher parts = URL_PARTS.matcher(url);
        try {
            Validate.isTrue(parts.matches());
            return URI.create(parts.group(1)
                    + IDN.toASCII(parts.group(2))
                    + encode(requireNonNullElse(parts.group(3), "/"), UTF_8));
        } catch (IllegalArgumentException malformed) {
            throw new InvalidException(Message.of("value.expected.LINK"));
        }
    }

    /** A redirect's address, which may be relative. Each character of a header stands for one byte. */
    static String encodeLocation(String location) {
        Matcher parts = LOCATION_PARTS.matcher(location);
        return parts.find() ? parts.group(1) + encode(parts.group(2), ISO_8859_1) : location;
    }

    private static String encode(String pathAndQuery, Charset charset) {
        return UNSAFE.matcher(pathAndQuery)
                .replaceAll(found -> ESCAPES.formatHex(found.group().getBytes(charset)));
    }
}
