package app.vitrine.platform.config;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;

/** One address, or a range such as {@code 10.0.0.0/8}. */
public record Network(InetAddress start, int bits) {
    /** Parses an IP address, without any DNS lookup. */
    public static Optional<InetAddress> address(String text) {
        String bare = text.strip()
                .replaceFirst("^\\[(.*)](:\\d+)?$|^([\\d.]+):\\d+$", "$1$3")
                .replaceFirst("%.*", "");
        String part = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
        if (!bare.matches("(" + part + "\\.){3}" + part + "|[0-9A-Fa-f]{0,4}:[0-9A-Fa-f:.]+")) {
            return Optional.empty();
        }
        try {
            return Optional.of(InetAddress.getByName(bare.contains(":") ? "[" + bare + "]" : bare));
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }

    public static Optional<Network> parse(String text) {
        String[] parts = text.strip().split("/", 2);
        return address(parts[0])
                .filter(any -> parts.length == 1 || parts[1].matches("\\d{1,3}"))
                .map(start -> new Network(
                        start, parts.length == 1 ? start.getAddress().length * Byte.SIZE : Integer.parseInt(parts[1])))
                .filter(network -> network.bits <= network.start.getAddress().length * Byte.SIZE);
    }

    public boolean contains(InetAddress address) {
        int free = start.getAddress().length * Byte.SIZE - bits;
        return address.getAddress().length == start.getAddress().length
                && new BigInteger(1, address.getAddress())
                        .shiftRight(free)
                        .equals(new BigInteger(1, start.getAddress()).shiftRight(free));
    }

    /** Whether a URL's host cannot be one on the internet. It is judged by its spelling, and never looked up. */
    public static boolean isLocalHost(String host) {
        return host.toLowerCase(Locale.ROOT)
                .matches("[^.:]+|.*\\.(localhost|local|lan|internal|home\\.arpa)"
                        + "|(0|10|127|192\\.168|169\\.254|172\\.(1[6-9]|2\\d"
                        + "|3[01]))(\\.\\d+){2,3}" + "|\\[(::1?|f[cde].*)]");
    }
}
