package app.vitrine.platform.web.cache;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.database.DataVersion;
import app.vitrine.platform.database.Reads;
import app.vitrine.platform.web.http.BufferedResponse;
import app.vitrine.platform.web.http.Cookies;
import app.vitrine.platform.web.http.Gzip;
import app.vitrine.platform.web.http.SecurityHeaders;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;

/** Caches whole responses, each until a table that it was made from changes. */
@ApplicationScoped
public class PageCache {
    private static final long MAX_BYTES = 32L * 1024 * 1024;
    private static final long MAX_PLAIN_BYTES = 2L * 1024 * 1024;

    private final PageStore store = new PageStore(MAX_BYTES, stamp -> this.version.isCurrent(stamp));
    /** Uncompressed copies of the most requested pages, for clients that do not accept gzip. */
    private final LoadingCache<CachedPage, byte[]> plain = Caffeine.newBuilder()
            .maximumWeight(MAX_PLAIN_BYTES)
            .<CachedPage, byte[]>weigher((page, body) -> body.length + page.gzipped.length)
            .executor(Runnable::run)
            .build(CachedPage::plain);

    @Inject
    private DataVersion version;

    @Inject
    private Cookies cookies;

    @Inject
    private SecurityHeaders securityHeaders;

    /** Writes a page to a response. */
    public interface Handler {
        public void answer(HttpServletResponse response) throws ServletException, IOException;
    }

    /** Returns whether the page was cached, and has been sent. */
    boolean answerIfStored(HttpServletRequest request, HttpServletResponse response) throws IOException {
        CachedPage page = isForAnyone(request) ? store.find(address(request)) : null;
        if (page != null) {
            // No servlet filter runs for this response.
            securityHeaders.addTo(response);
            send(page, request, response);
        }
        return page != null;
    }

    /** From the cache for a visitor without a login, and rendered afresh for anyone else. */
    public void answerAnonymous(HttpServletRequest request, HttpServletResponse response, Handler handler)
            throws ServletException, IOException {
        if (isForAnyone(request)) {
            answer(address(request), request, response, handler);
        } else {
            handler.answer(response);
        }
    }

    /** From the cache, after rendering it under this key if it is not there. */
    public void answer(String key, HttpServletRequest request, HttpServletResponse response, Handler handler)
            throws ServletException, IOException {
        Optional<CachedPage> page = store.fill(key, () -> {
            BufferedResponse held = new BufferedResponse(response);
            try (Reads reads = version.record()) {
                handler.answer(held);
                if (isStorable(response)) {
                    return Optional.of(new CachedPage(
                            response.getContentType(),
                            held.body(),
                            reads.stamp().ignoringDrafts()));
                }
            }
            response.getOutputStream().write(held.body());
            return Optional.empty();
        });
        if (page.isPresent()) {
            send(page.get(), request, response);
        }
    }

    /** A page that sets a cookie or holds a CSRF token belongs to one browser, and is not cached. */
    static boolean isStorable(HttpServletResponse response) {
        return response.getStatus() == HttpServletResponse.SC_OK
                && !response.containsHeader("Set-Cookie")
                && "no-cache".equals(response.getHeader("Cache-Control"));
    }

    private boolean isForAnyone(HttpServletRequest request) {
        return (request.getMethod().equals("GET") || request.getMethod().equals("HEAD"))
                && cookies.read(request, Cookies.Name.LOGIN).isEmpty()
                && cookies.read(request, Cookies.Name.NOTICE).isEmpty();
    }

    private static String address(HttpServletRequest request) {
        String query = request.getQueryString();
        return query == null ? request.getRequestURI() : request.getRequestURI() + "?" + query;
    }

    private void send(CachedPage page, HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("Cache-Control", "no-cache");
        response.setHeader("Vary", "Accept-Encoding, Cookie");
        response.setHeader("ETag", page.tag);
        if (requireNonNullElse(request.getHeader("If-None-Match"), "").contains(page.tag.substring("W/".length()))) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return;
        }
        boolean gzip = Gzip.isAcceptedBy(request);
        byte[] body = gzip ? page.gzipped : plain.get(page);
        if (gzip) {
            response.setHeader("Content-Encoding", "gzip");
        }
        response.setContentType(page.type);
        response.setContentLength(body.length);
        if (!request.getMethod().equals("HEAD")) {
            response.getOutputStream().write(body);
        }
    }
}
