package app.vitrine.media;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.problem.NotFoundException;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Serves renditions. An address always gives the same bytes, so caches may keep them for good. */
@WebServlet("/pictures/*")
public class PictureServlet extends HttpServlet {
    @Inject
    private PictureFiles files;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String name = requireNonNullElse(request.getPathInfo(), "/").substring(1);
        Path file = files.find(name).orElseThrow(NotFoundException::new);
        response.setContentType(name.endsWith(".png") ? "image/png" : "image/jpeg");
        response.setContentLengthLong(Files.size(file));
        response.setHeader("Cache-Control", "public, max-age=31536000, immutable");
        Files.copy(file, response.getOutputStream());
    }
}
