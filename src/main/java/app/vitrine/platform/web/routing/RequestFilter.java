package app.vitrine.platform.web.routing;

import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Outage;
import app.vitrine.platform.problem.RefusedException;
import app.vitrine.platform.problem.TooManyException;
import app.vitrine.platform.web.ApiProblem;
import app.vitrine.platform.web.RequestDeniedEvent;
import app.vitrine.platform.web.form.FormReader;
import app.vitrine.platform.web.http.SecurityHeaders;
import jakarta.ejb.EJBAccessException;
import jakarta.enterprise.context.control.RequestContextController;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Wraps every request: sets the security headers, refuses oversized ones, and turns exceptions into error pages. */
@WebFilter(
        urlPatterns = "/*",
        asyncSupported = true,
        dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.ASYNC})
public class RequestFilter extends HttpFilter {
    private static final Logger LOG = Logger.getLogger(RequestFilter.class.getName());

    @Inject
    private SecurityHeaders securityHeaders;

    @Inject
    private Event<RequestDeniedEvent> refusals;

    @Inject
    private Instance<RequestContextController> requestContexts;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getDispatcherType() != DispatcherType.ASYNC) {
            handle(request, response, chain);
            return;
        }
        // Payara activates no request context for an asynchronous dispatch.
        RequestContextController context = requestContexts.get();
        context.activate();
        try {
            handle(request, response, chain);
        } finally {
            context.deactivate();
            requestContexts.destroy(context);
        }
    }

    private void handle(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        securityHeaders.addTo(response);
        // The API has limits of its own, which it reports as JSON.
        if (!ApiProblem.appliesTo(request) && FormReader.isTooLarge(request)) {
            ErrorServlet.show(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, request, response);
            return;
        }
        try {
            chain.doFilter(request, response);
        } catch (ServletException | IOException | RuntimeException failure) {
            if (failure instanceof IOException transport
                    && Outage.behind(failure).isEmpty()) {
                if (hasClientLeft(response)) {
                    return;
                }
                throw transport;
            }
            int status = status(failure);
            if (status >= HttpServletResponse.SC_INTERNAL_SERVER_ERROR) {
                LOG.log(Level.SEVERE, failure, () -> request.getMethod() + " " + request.getRequestURI() + " failed");
            }
            if (!response.isCommitted()) {
                RefusedException.behind(failure)
                        .map(RefusedException::reason)
                        .or(() -> Outage.behind(failure).map(Outage::reason))
                        .ifPresent(reason -> request.setAttribute(ErrorServlet.REASON, reason));
                if (RefusedException.behind(failure).orElse(null) instanceof TooManyException tooMany) {
                    response.setHeader("Retry-After", tooMany.retryAfter());
                }
                ErrorServlet.show(status, request, response);
            }
        }
        RequestDeniedEvent.of(request, response).ifPresent(refusals::fire);
    }

    /** That is no fault of the site, and needs neither an error page nor a line in the log. */
    private static boolean hasClientLeft(HttpServletResponse response) {
        try {
            if (response.isCommitted()) {
                response.flushBuffer();
            }
            return false;
        } catch (IOException closed) {
            return true;
        }
    }

    private static int status(Exception failure) {
        RefusedException refusal = RefusedException.behind(failure).orElse(null);
        if (refusal instanceof NotFoundException) {
            return HttpServletResponse.SC_NOT_FOUND;
        }
        if (refusal instanceof ForbiddenException
                || ExceptionUtils.indexOfType(failure, EJBAccessException.class) >= 0) {
            return HttpServletResponse.SC_FORBIDDEN;
        }
        if (refusal instanceof TooManyException) {
            return RequestDeniedEvent.TOO_MANY;
        }
        if (refusal != null && refusal.reason().key().equals("error.413.text")) {
            return HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE;
        }
        if (refusal != null) {
            return HttpServletResponse.SC_BAD_REQUEST;
        }
        return Outage.behind(failure).isPresent()
                ? HttpServletResponse.SC_SERVICE_UNAVAILABLE
                : HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
    }
}
