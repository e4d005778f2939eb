package app.vitrine.platform.web.routing;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.cache.PageCache;
import app.vitrine.platform.web.http.BufferedResponse;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Limits how many pages are rendered at once for visitors without a login, so that crawlers cannot take all the HTTP
 * threads. The other requests wait outside that pool, in order, and are refused if that takes too long.
 */
@ApplicationScoped
public class VisitorQueue {
    private static final int MAX_RENDERING = 16;
    private static final int MAX_WAITING = 300;
    private static final int MAX_WAIT_SECONDS = 5;

    private final Semaphore turns = new Semaphore(MAX_RENDERING, true);

    /** Runs the page now, or dispatches the request asynchronously, so that it comes here again and may wait. */
    void answer(HttpServletRequest request, HttpServletResponse response, PageCache.Handler page)
            throws ServletException, IOException {
        boolean mayWait = request.getDispatcherType() == DispatcherType.ASYNC;
        if (turns.getQueueLength() >= MAX_WAITING) {
            refuse(response);
        } else if (takeTurn(mayWait ? MAX_WAIT_SECONDS : 0)) {
            render(response, page);
        } else if (mayWait) {
            refuse(response);
        } else {
            leaveHttpPool(request);
        }
    }

    private boolean takeTurn(int seconds) {
        try {
            return turns.tryAcquire(seconds, TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void render(HttpServletResponse response, PageCache.Handler page) throws ServletException, IOException {
        BufferedResponse held;
        try {
            // Buffered, so that a slow client does not hold the turn.
            held = new BufferedResponse(response);
            page.answer(held);
        } finally {
            turns.release();
        }
        response.getOutputStream().write(held.body());
    }

    /**
     * Payara runs a dispatch on a pool that grows as needed. It would save that thread to dispatch only when a turn is
     * free, but Payara can lose a dispatch from another thread while this one returns, and then never answers.
     */
    private static void leaveHttpPool(HttpServletRequest request) {
        AsyncContext context = request.startAsync();
        context.setTimeout(0);
        context.dispatch();
    }

    /** In plain text, as an error page would cost as much as the page that is refused. */
    private static void refuse(HttpServletResponse response) throws IOException {
        response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
        response.setHeader("Retry-After", Integer.toString(MAX_WAIT_SECONDS));
        response.setHeader("Cache-Control", "no-store");
        response.setContentType("text/plain;charset=UTF-8");
        response.getOutputStream().write(Message.of("error.busy").text().getBytes(UTF_8));
    }
}
