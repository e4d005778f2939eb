package app.vitrine.platform.web.routing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.cache.PageCache;
import app.vitrine.platform.web.http.BufferedResponse;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Limits how many pages are rendered at once for visitors without a login, so that crawlers cannot take all the
 * threads. The other requests wait without a thread, in the order in which they came, and are refused if that takes too
 * long.
 */
@ApplicationScoped
public class VisitorQueue {
    private static final int MAX_RENDERING = 16;
    private static final int MAX_WAITING = 1000;
    private static final Duration MAX_WAIT = Duration.ofSeconds(5);

    private static final String TURN = Turn.class.getName();

    private final Deque<Turn> waiting = new ArrayDeque<>();

    @Inject
    private Clock clock;

    private int rendering;

    /** Runs the page now, or suspends the request, which then comes here again by an asynchronous dispatch. */
    void answer(HttpServletRequest request, HttpServletResponse response, PageCache.Handler page)
            throws ServletException, IOException {
        Turn turn = (Turn) request.getAttribute(TURN);
        if (turn == null) {
            turn = new Turn(clock.instant().plus(MAX_WAIT));
            boolean suspended = enter(turn, request);
            if (suspended) {
                return;
            }
        }
        if (!turn.granted) {
            refuse(response);
            return;
        }
        // Buffered, so that a slow client does not hold the turn.
        BufferedResponse held = new BufferedResponse(response);
        try {
            page.answer(held);
        } finally {
            leave(turn);
        }
        response.getOutputStream().write(held.body());
    }

    /** Returns whether the request has been suspended. */
    private synchronized boolean enter(Turn turn, HttpServletRequest request) {
        if (rendering < MAX_RENDERING && waiting.isEmpty()) {
            grant(turn);
            return false;
        }
        if (waiting.size() >= MAX_WAITING) {
            return false;
        }
        request.setAttribute(TURN, turn);
        AsyncContext context = request.startAsync();
        // The container's timeout would race with the dispatch.
        context.setTimeout(0);
        context.addListener(turn);
        turn.context = context;
        waiting.add(turn);
        return true;
    }

    private void leave(Turn turn) {
        synchronized (this) {
            if (!turn.granted) {
                return;
            }
            turn.granted = false;
            rendering--;
        }
        advance();
    }

    private void advance() {
        for (Turn turn = next(); turn != null; turn = next()) {
            try {
                AsyncContext context = requireNonNull(turn.context);
                while (!hasReturned(context)) {
                    LockSupport.parkNanos(100_000);
                }
                context.dispatch();
            } catch (IllegalStateException visitorHasGone) {
                leave(turn);
            }
        }
    }

    /**
     * Whether the request's own thread has returned to the container, after which its timeout cannot be set. Payara can
     * lose a dispatch that another thread makes before that, and then never answers.
     */
    private static boolean hasReturned(AsyncContext context) {
        try {
            context.setTimeout(0);
            return false;
        } catch (IllegalStateException returned) {
            return true;
        }
    }

    /** The first in the queue, if it has waited too long or can now be rendered. */
    private synchronized @Nullable Turn next() {
        Turn first = waiting.peek();
        if (first == null || clock.instant().isAfter(first.deadline)) {
            return waiting.poll();
        }
        if (rendering >= MAX_RENDERING) {
            return null;
        }
        grant(first);
        return waiting.poll();
    }

    private void grant(Turn turn) {
        turn.granted = true;
        rendering++;
    }

    /** In plain text, as an error page would cost as much as the page that is refused. */
    private static void refuse(HttpServletResponse response) throws IOException {
        response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
        response.setHeader("Retry-After", Long.toString(MAX_WAIT.toSeconds()));
        response.setHeader("Cache-Control", "no-store");
        response.setContentType("text/plain;charset=UTF-8");
        response.getOutputStream().write(Message.of("error.busy").text().getBytes(UTF_8));
    }

    /**
     * One request's place. As a listener, it gives the place back if the container ends the request before the page
     * runs.
     */
    private final class Turn implements AsyncListener {
        private final Instant deadline;
        private @Nullable AsyncContext context;
        private volatile boolean granted;

        Turn(Instant deadline) {
            this.deadline = deadline;
        }

        @Override
        public void onComplete(AsyncEvent event) {
            synchronized (VisitorQueue.this) {
                waiting.remove(this);
            }
            leave(this);
        }

        @Override
        public void onError(AsyncEvent event) {
            onComplete(event);
        }

        @Override
        public void onTimeout(AsyncEvent event) {
            onComplete(event);
        }

        @Override
        public void onStartAsync(AsyncEvent event) {
            // A request is suspended only once.
        }
    }
}
