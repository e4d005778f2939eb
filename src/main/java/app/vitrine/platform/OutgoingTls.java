package app.vitrine.platform;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.apache.hc.core5.ssl.SSLContexts;

/**
 * The root certificates of all outgoing TLS: the JDK's, and those of a trust store that the owner names with
 * {@code -Djavax.net.ssl.trustStore}. The default context will not do, as Payara points it at its own, older list.
 */
public final class OutgoingTls {
    private static final SSLContext CONTEXT = create();

    private OutgoingTls() {}

    public static SSLContext context() {
        return CONTEXT;
    }

    private static SSLContext create() {
        try {
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(roots());
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (IOException | GeneralSecurityException unreadable) {
            Logger.getLogger(OutgoingTls.class.getName())
                    .log(
                            Level.WARNING,
                            "The root certificates could not be read, so the server's are used",
                            unreadable);
            return SSLContexts.createDefault();
        }
    }

    private static KeyStore roots() throws IOException, GeneralSecurityException {
        Path file = Path.of(System.getProperty("java.home"), "lib", "security", "cacerts");
        KeyStore roots = KeyStore.getInstance(file.toFile(), "changeit".toCharArray());
        if (ownerNamedTrustStore()) {
            X509Certificate[] own = defaultRoots();
            for (int i = 0; i < own.length; i++) {
                roots.setCertificateEntry("owner-" + i, own[i]);
            }
        }
        return roots;
    }

    /** Payara sets the property in any case, to its own store or to a copy of the owner's, so only the options tell. */
    private static boolean ownerNamedTrustStore() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .anyMatch(option -> option.startsWith("-Djavax.net.ssl.trustStore="));
    }

    private static X509Certificate[] defaultRoots() throws GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init((KeyStore) null);
        return ((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers();
    }
}
