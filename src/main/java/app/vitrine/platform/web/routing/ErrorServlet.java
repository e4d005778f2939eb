package app.vitrine.platform.web.routing;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.problem.RefusedException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.RequestDeniedEvent;
import app.vitrine.platform.web.faces.Views;
import app.vitrine.platform.web.form.CsrfTokens;
import app.vitrine.platform.web.form.Form;
import app.vitrine.platform.web.form.FormReader;
import app.vitrine.platform.web.http.Address;
import app.vitrine.platform.web.http.SecurityHeaders;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Shows the page for every error status, whether Vitrine or the container chose it. */
@WebServlet(ErrorServlet.PATH)
public class ErrorServlet extends HttpServlet {
    static final String PATH = "/WEB-INF/error";
    static final String REASON = "refusalReason";
    private static final String REQUESTED = "requestedAddress";

    private static final Set<Integer> EXPLAINED = Set.of(400, 403, 404, 405, 413, 429, 500, 503);

    @Inject
    private Views views;

    @Inject
    private Exchange exchange;

    @Inject
    private CsrfTokens csrfTokens;

    @Inject
    private SecurityHeaders securityHeaders;

    @Inject
    private Event<RequestDeniedEvent> refusals;

    /**
     * What the page says.
     *
     * @param typed what a failed form held, so that it can be copied
     * @param login where to log in and come back from, or empty
     */
    public record Failure(int status, String title, String text, List<String> typed, String login) {
        /**
         * A server error uses the bare layout, as the site's name and menu come from the database, which may have
         * failed.
         */
        public boolean bare() {
            return status >= HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
        }
    }

    /** Used instead of {@code sendError}, after which Payara has lost the caller's identity. */
    static void show(int status, HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        response.setStatus(status);
        request.setAttribute(REQUESTED, Address.requested(request));
        request.getRequestDispatcher(PATH).forward(request, response);
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        if (response.isCommitted()) {
            // The container reports a failure in the middle of a response too, under that response's status.
            return;
        }
        if (response.getStatus() < HttpServletResponse.SC_BAD_REQUEST) {
            response.setStatus(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
        }
        int status = response.getStatus();
        String keys = "error." + (EXPLAINED.contains(status) ? status : status / 100 * 100);
        Message reason = requireNonNullElse((Message) request.getAttribute(REASON), Message.of(keys + ".text"));
        // A limit or a rule was met by a request that made good sense.
        boolean refused =
                status == HttpServletResponse.SC_BAD_REQUEST && !reason.key().startsWith(keys);
        Message title = refused ? Message.of("error.400.refused") : Message.of(keys + ".title");
        request.setAttribute(
                "failure", new Failure(status, title.text(), reason.text(), typed(request), login(status, request)));
        if (request.getDispatcherType() == DispatcherType.ERROR) {
            // The container rejected the request before any filter ran.
            RequestDeniedEvent.of(request, response).ifPresent(refusals::fire);
        }
        securityHeaders.addTo(response);
        exchange.begin(request, response);
        views.forward("/error.xhtml", request, response, Form.NONE);
    }

    /** Every 404 offers it, so it does not tell what only members may see from what does not exist. */
    private static String login(int status, HttpServletRequest request) {
        return status == HttpServletResponse.SC_NOT_FOUND && request.getUserPrincipal() == null
                ? "/login?next=" + Address.encode(Objects.toString(request.getAttribute(REQUESTED), "/"))
                : "";
    }

    private List<String> typed(HttpServletRequest request) {
        Form form = (Form) request.getAttribute(Form.ATTRIBUTE);
        if (form == null && request.getMethod().equals("POST") && !FormReader.isTooLarge(request)) {
            // The container refused the request, so nothing has read it yet.
            try {
                form = csrfTokens.receive(request);
                form.discardUploads();
            } catch (RefusedException unreadable) {
                return List.of();
            }
        }
        return form == null || form.state() == Form.State.EXPIRED ? List.of() : form.typed();
    }
}
