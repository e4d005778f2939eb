package app.vitrine.platform.web.routing;

import app.vitrine.platform.database.DataVersion;
import app.vitrine.platform.database.Reads;
import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.cache.PageCache;
import app.vitrine.platform.web.faces.Views;
import app.vitrine.platform.web.form.CsrfTokens;
import app.vitrine.platform.web.form.Form;
import app.vitrine.platform.web.form.PendingForms;
import app.vitrine.platform.web.http.Address;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The front controller: it maps a URL to its page bean and view. Only declared routes exist, so no template or other
 * file of the WAR can be requested.
 */
@WebServlet(urlPatterns = "/*", loadOnStartup = 1, asyncSupported = true)
public class Router extends HttpServlet {
    @Inject
    private Views views;

    @Inject
    @Any
    private Instance<Page> pages;

    @Inject
    private Exchange exchange;

    @Inject
    private CsrfTokens csrfTokens;

    @Inject
    private PendingForms pendingForms;

    @Inject
    private DuplicateSubmits duplicateSubmits;

    @Inject
    private WaitingForms waitingForms;

    @Inject
    private Redirects oldAddresses;

    @Inject
    private PageCache cache;

    @Inject
    private VisitorQueue visitors;

    @Inject
    private DataVersion version;

    private Routes routes;

    @PostConstruct
    void findRoutes() {
        routes = new Routes(pages.handlesStream()
                .<Class<? extends Page>>map(
                        page -> page.getBean().getBeanClass().asSubclass(Page.class))
                .toList());
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        try {
            route(request, response);
        } catch (NotFoundException missing) {
            Address address =
                    new Address(Address.pathOf(request), Map.of(), Address.parseQuery(request.getQueryString()));
            // A form is not redirected, so that the error page can give back what was typed.
            String moved = oldAddresses
                    .newPath(address)
                    .filter(any -> !request.getMethod().equals("POST"))
                    .orElseThrow(() -> missing);
            exchange.begin(request, response);
            exchange.redirect(moved);
            response.setStatus(HttpServletResponse.SC_MOVED_PERMANENTLY);
        }
    }

    private void route(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
        String path = Address.pathOf(request);
        Routes.Match match = routes.match(path).orElseThrow(NotFoundException::new);
        if (!Set.of("GET", "HEAD", "POST").contains(request.getMethod())) {
            response.setHeader("Allow", "GET, HEAD, POST");
            ErrorServlet.show(HttpServletResponse.SC_METHOD_NOT_ALLOWED, request, response);
            return;
        }
        Address address = new Address(path, match.variables(), Address.parseQuery(request.getQueryString()));
        boolean rendered = !match.view().isEmpty() || match.cached() != Route.Cached.NEVER;
        if (rendered
                && request.getUserPrincipal() == null
                && !request.getMethod().equals("POST")) {
            visitors.answer(request, response, target -> answer(match, address, request, target));
        } else {
            answer(match, address, request, response);
        }
    }

    @SuppressWarnings("try") // All that is cached during the request gets the version from before its first read.
    private void answer(Routes.Match match, Address address, HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        PageCache.Handler page = target -> run(match, address, request, target);
        try (Reads reads = version.record()) {
            switch (match.cached()) {
                case NEVER -> page.answer(response);
                case FOR_ANONYMOUS -> cache.answerAnonymous(request, response, page);
                case FOR_EVERYONE ->
                    cache.answer(
                            request.getContextPath() + address.path().replaceFirst("/+$", "") + pageOf(address),
                            request,
                            response,
                            page);
            }
        }
    }

    private static String pageOf(Address address) {
        return address.query().containsKey("page") ? "?page=" + address.page() : "";
    }

    private void run(Routes.Match match, Address address, HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        exchange.begin(request, response, address);
        if (match.cached() == Route.Cached.FOR_EVERYONE) {
            exchange.answerForEveryone();
        }
        boolean post = request.getMethod().equals("POST");
        Form form =
                post ? csrfTokens.receive(request) : pendingForms.take(request).orElse(Form.NONE);
        request.setAttribute(Form.ATTRIBUTE, form);
        Optional<String> waitingPage = waitingForms.holdIfBusy(address, form, request);
        if (waitingPage.isPresent()) {
            exchange.redirect(waitingPage.get());
            return;
        }
        DuplicateSubmits.Handler page = () -> {
            pages.select(match.page()).get().load(address);
            if (!exchange.isAnswered()) {
                render(match.view(), request, response, form);
            }
        };
        try {
            if (form.state() == Form.State.GENUINE) {
                duplicateSubmits.once(form, page);
            } else {
                page.run();
            }
        } finally {
            form.discardUploads();
        }
    }

    private void render(String view, HttpServletRequest request, HttpServletResponse response, Form form)
            throws ServletException, IOException {
        if (form.state() == Form.State.EXPIRED) {
            if (!form.isFacesForm()) {
                throw new ForbiddenException(Message.of("error.403.form"));
            }
            response.setStatus(HttpServletResponse.SC_FORBIDDEN);
        } else if (form.state() != Form.State.GENUINE) {
            exchange.receiveNotice();
        }
        if (form.state() == Form.State.GENUINE) {
            // The action may block on the database or on hashing, so it must not hold a rendering permit.
            views.render(view, request, response, form);
        } else {
            views.renderQueued(view, request, response, form);
        }
    }
}
