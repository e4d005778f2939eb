package app.vitrine.account.login;

import app.vitrine.platform.Roles;
import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.form.CsrfTokens;
import app.vitrine.platform.web.form.Form;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** Handles the "Log out" button. It renders nothing, so it is a servlet and not a page bean. */
@WebServlet("/logout")
public class LogoutServlet extends HttpServlet {
    @Inject
    private CsrfTokens csrfTokens;

    @Inject
    private Exchange exchange;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws ServletException {
        if (request.getUserPrincipal() != null) {
            if (csrfTokens.receive(request).state() != Form.State.GENUINE) {
                throw new ForbiddenException(Message.of("error.403.form"));
            }
            if (request.isUserInRole(Roles.EDITOR)) {
                // The form for a new item stays in the browser's cache, and may suggest private values.
                response.setHeader("Clear-Site-Data", "\"cache\"");
            }
            request.logout();
        }
        exchange.begin(request, response);
        exchange.redirect("/", Message.of("logout.done"));
    }
}
