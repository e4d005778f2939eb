package app.vitrine.platform.web.cache;

import app.vitrine.platform.database.Reads;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Cached pages by URL, bounded in bytes. */
final class PageStore {
    private static final int OVERHEAD_BYTES = 300;

    private final Cache<String, CachedPage> pages;
    private final Predicate<Reads.Stamp> isCurrent;
    private final Map<String, CompletableFuture<Optional<CachedPage>>> rendering = new ConcurrentHashMap<>();

    /** Renders a page, and returns it if it may be cached. */
    interface Renderer {
        Optional<CachedPage> render() throws ServletException, IOException;
    }

    PageStore(long maxBytes, Predicate<Reads.Stamp> isCurrent) {
        this.isCurrent = isCurrent;
        pages = Caffeine.newBuilder()
                .maximumWeight(maxBytes)
                .<String, CachedPage>weigher((address, page) -> OVERHEAD_BYTES + address.length() + page.gzipped.length)
                .executor(Runnable::run)
                .build();
    }

    @Nullable
    CachedPage find(String address) {
        CachedPage page = pages.getIfPresent(address);
        return page != null && isCurrent.test(page.stamp) ? page : null;
    }

    /**
     * Concurrent requests for one URL share a single rendering. If that page cannot be cached, or a commit has
     * overtaken it, each renders its own.
     */
    Optional<CachedPage> fill(String address, Renderer renderer) throws ServletException, IOException {
        CompletableFuture<Optional<CachedPage>> own = new CompletableFuture<>();
        CompletableFuture<Optional<CachedPage>> first = rendering.putIfAbsent(address, own);
        if (first != null) {
            Optional<CachedPage> shared = first.join().filter(page -> isCurrent.test(page.stamp));
            return shared.isPresent() ? shared : renderer.render();
        }
        Optional<CachedPage> page = Optional.ofNullable(find(address));
        try {
            if (page.isEmpty()) {
                page = renderer.render();
                page.ifPresent(rendered -> pages.put(address, rendered));
            }
            return page;
        } finally {
            own.complete(page);
            rendering.remove(address);
        }
    }
}
