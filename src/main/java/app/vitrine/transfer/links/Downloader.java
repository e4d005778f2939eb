package app.vitrine.transfer.links;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.media.decode.PictureDecoder;
import app.vitrine.platform.OutgoingTls;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.Version;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Upload;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.apache.commons.lang3.StringUtils;
import org.apache.hc.client5.http.ClientProtocolException;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.HttpRequestRetryStrategy;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.UnsupportedSchemeException;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.DefaultHttpRequestRetryStrategy;
import org.apache.hc.client5.http.impl.DefaultRedirectStrategy;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.ProtocolException;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/**
 * Downloads files within limits of size and time. Addresses are checked as a name is resolved, and the connection goes
 * to those very addresses, so neither a redirect nor a second DNS answer can lead into the server's own network.
 */
public final class Downloader implements Closeable {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(2);
    private static final Timeout SILENCE_LIMIT = Timeout.ofSeconds(15);
    private static final int MAX_REDIRECTS = 5;
    private static final int MAX_RETRIES = 2;
    private static final Duration MAX_WAIT = Duration.ofMinutes(1);
    /** Only reads Retry-After, in seconds or as a date, and knows how long to wait without one. */
    private static final HttpRequestRetryStrategy RETRY_AFTER =
            new DefaultHttpRequestRetryStrategy(MAX_RETRIES, TimeValue.ofSeconds(5));

    private final CloseableHttpClient client;
    private final Path folder;
    private final Duration timeLimit;
    private final int maxMegabytes;

    private static final class NotPublicException extends UnknownHostException {}

    /** The host did not answer, so its other addresses are unlikely to either. */
    static final class UnreachableException extends InvalidException {
        UnreachableException(Message reason) {
            super(reason);
        }
    }

    /** The host asks for a pause, which holds for its other addresses too. */
    static final class BusyException extends InvalidException {
        private final Duration pause;

        BusyException(Duration pause) {
            super(Message.of("links.busy"));
            this.pause = pause;
        }
    }

    Downloader(Predicate<InetAddress> allowed, String contact, Path folder, Duration timeLimit, int maxMegabytes) {
        this.folder = folder;
        this.timeLimit = timeLimit;
        this.maxMegabytes = maxMegabytes;
        DnsResolver resolver = new SystemDefaultDnsResolver() {
            @Override
            public InetAddress[] resolve(String host) throws UnknownHostException {
                InetAddress[] addresses = super.resolve(host);
                if (!Stream.of(addresses).allMatch(allowed)) {
                    throw new NotPublicException();
                }
                return addresses;
            }
        };
        client = HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setDnsResolver(resolver)
                        .setTlsSocketStrategy(new DefaultClientTlsStrategy(OutgoingTls.context()))
                        .setDefaultConnectionConfig(ConnectionConfig.custom()
                                .setConnectTimeout(SILENCE_LIMIT)
                                .setSocketTimeout(SILENCE_LIMIT)
                                .setValidateAfterInactivity(TimeValue.ZERO_MILLISECONDS)
                                .build())
                        .build())
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setMaxRedirects(MAX_REDIRECTS)
                        .setProtocolUpgradeEnabled(false)
                        .build())
                // A proxy would resolve names itself, past the check.
                .setRoutePlanner(new DefaultRoutePlanner(null))
                .setRedirectStrategy(new DefaultRedirectStrategy() {
                    @Override
                    protected URI createLocationURI(String location) throws ProtocolException {
                        return super.createLocationURI(LenientUris.encodeLocation(location));
                    }
                })
                // In the form that Wikimedia asks for. It refuses clients that name no contact.
                .setUserAgent("Vitrine/" + Version.NUMBER + " (" + contact + ")")
                .disableCookieManagement()
                .disableContentCompression()
                .disableAutomaticRetries()
                .build();
    }

    /** How a host's operator can reach someone: by the site, or while that is not online, by the editor's address. */
    static String contact(Environment environment, @Nullable String editorsEmail) {
        return environment.configuredUrl().orElse(requireNonNullElse(editorsEmail, environment.localOrigin()));
    }

    static Downloader ofPublicAddresses(String contact, Path folder) {
        return new Downloader(PublicAddresses::contains, contact, folder, TIME_LIMIT, PictureDecoder.MAX_MEGABYTES);
    }

    /** The caller must discard the file. Throws {@link InvalidException} with the cause of any failure. */
    Upload fetch(String url) {
        URI uri = LenientUris.ofLink(url);
        for (int retries = 0; ; retries++) {
            try {
                return fetchOnce(uri);
            } catch (BusyException busy) {
                if (retries == MAX_RETRIES || busy.pause.compareTo(MAX_WAIT) > 0) {
                    throw busy;
                }
                try {
                    Thread.sleep(busy.pause.toMillis());
                } catch (InterruptedException stopping) {
                    Thread.currentThread().interrupt();
                    throw busy;
                }
            }
        }
    }

    private Upload fetchOnce(URI uri) {
        String name = StringUtils.substringAfterLast(uri.getPath(), '/');
        HttpGet request = new HttpGet(uri);
        request.setHeader("Accept", "image/jpeg, image/png, */*;q=0.5");
        CompletableFuture<Void> deadline = CompletableFuture.runAsync(
                request::cancel, CompletableFuture.delayedExecutor(timeLimit.toMillis(), TimeUnit.MILLISECONDS));
        try {
            return client.execute(request, response -> receive(request, name.isEmpty() ? "picture" : name, response));
        } catch (NotPublicException internal) {
            throw new InvalidException(Message.of("links.notPublic"));
        } catch (ClientProtocolException | UnsupportedSchemeException malformed) {
            throw new InvalidException(Message.of("links.badRedirect", MAX_REDIRECTS));
        } catch (IOException failure) {
            throw new UnreachableException(
                    request.isCancelled()
                            ? Message.of("links.tooSlow", timeLimit.toSeconds())
                            : Message.of(failure instanceof SSLException ? "links.certificate" : "links.unreachable"));
        } finally {
            deadline.cancel(false);
        }
    }

    @Override
    public void close() {
        client.close(CloseMode.IMMEDIATE);
    }

    private Upload receive(HttpGet request, String name, ClassicHttpResponse response) throws IOException {
        HttpEntity body = response.getEntity();

        if (response.getCode() == HttpStatus.SC_OK
                && body != null
                && body.getContentLength() <= maxMegabytes * 1024L * 1024) {
            Upload file = Upload.receive(folder, name, body.getContent(), maxMegabytes);
            if (!file.exceeds(maxMegabytes)) {
                return file;
            }
            file.discard();
        }
        // Otherwise the client would read all the rest, to use the connection again.
        request.cancel();
        if (response.getCode() == HttpStatus.SC_TOO_MANY_REQUESTS
                || (response.getCode() == HttpStatus.SC_SERVICE_UNAVAILABLE
                        && response.containsHeader(HttpHeaders.RETRY_AFTER))) {
            throw new BusyException(Duration.ofMillis(RETRY_AFTER
                    .getRetryInterval(response, 1, HttpClientContext.create())
                    .toMilliseconds()));
        }
        throw new InvalidException(
                response.getCode() == HttpStatus.SC_OK
                        ? Message.of("picture.tooLarge", name, maxMegabytes)
                        : Message.of("links.status", Integer.toString(response.getCode())));
    }
}
