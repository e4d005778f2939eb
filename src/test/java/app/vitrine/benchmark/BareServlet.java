package app.vitrine.benchmark;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;

/** Sends the same bytes to everyone: the most that any page cache inside Payara could do. */
@WebServlet("/*")
public class BareServlet extends HttpServlet {
    private byte[] page;

    @Override
    public void init() throws ServletException {
        try (InputStream stored = getServletContext().getResourceAsStream("/page.html")) {
            page = stored.readAllBytes();
        } catch (IOException e) {
            throw new ServletException(e);
        }
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType("text/html;charset=UTF-8");
        response.setContentLength(page.length);
        response.getOutputStream().write(page);
    }
}
