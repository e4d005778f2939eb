package app.vitrine.platform.web;

import app.vitrine.platform.config.Network;
import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the request that this thread works for came from. It is noted as each request is authenticated. */
public final class Client {
    private static final ThreadLocal<String> ADDRESS = ThreadLocal.withInitial(() -> "");
    private static final int IPV6_NETWORK_GROUPS = 4;

    private Client() {}

    public static String address() {
        return ADDRESS.get();
    }

    /** What limits are counted by. One household has a whole /64 of IPv6 addresses. */
    public static String network() {
        return Stream.of(address().split(":")).limit(IPV6_NETWORK_GROUPS).collect(Collectors.joining(":"));
    }

    public static void note(HttpServletRequest request, List<Network> proxies) {
        ADDRESS.set(
                proxies.isEmpty()
                        ? request.getRemoteAddr()
                        : behind(
                                proxies,
                                request.getRemoteAddr(),
                                String.join(",", Collections.list(request.getHeaders("X-Forwarded-For")))));
    }

    /** For work that is handed to another thread. */
    public static Runnable handOver(Runnable work) {
        String address = address();
        return () -> {
            ADDRESS.set(address);
            work.run();
        };
    }

    /** Each proxy appends whom it heard from. What stands left of the first stranger is whatever that one claimed. */
    static String behind(List<Network> proxies, String peer, String forwarded) {
        Optional<InetAddress> client = Network.address(peer);
        List<String> hops = List.of(forwarded.split(","));
        for (int at = hops.size() - 1;
                at >= 0
                        && client.filter(hop -> proxies.stream().anyMatch(proxy -> proxy.contains(hop)))
                                .isPresent();
                at--) {
            Optional<InetAddress> earlier = Network.address(hops.get(at));
            if (earlier.isEmpty()) {
                break;
            }
            client = earlier;
        }
        return client.map(InetAddress::getHostAddress).orElse(peer);
    }
}
