package app.vitrine.site;

import jakarta.ejb.EJBException;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Answers as MicroProfile Health does. Payara's own endpoint is at the server's root only, and this one is wherever the
 * site is.
 */
@WebServlet("/health")
public class HealthServlet extends HttpServlet {
    private static final Logger LOG = Logger.getLogger(HealthServlet.class.getName());

    @Inject
    private SiteService sites;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean up = databaseAnswers();
        response.setStatus(up ? HttpServletResponse.SC_OK : HttpServletResponse.SC_SERVICE_UNAVAILABLE);
        response.setContentType("application/json");
        response.setHeader("Cache-Control", "no-store");
        response.getWriter().write("{\"status\":\"" + (up ? "UP" : "DOWN") + "\"}");
    }

    private boolean databaseAnswers() {
        try {
            sites.settings();
            return true;
        } catch (EJBException e) {
            LOG.log(Level.WARNING, "The database does not answer", e);
            return false;
        }
    }
}
