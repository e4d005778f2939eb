package app.vitrine.media;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.media.decode.FileFormat;
import app.vitrine.platform.config.PictureNames;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.http.FileResponse;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.apache.commons.lang3.StringUtils;

/**
 * Serves renditions, PDFs and recordings to those who may see them. An address always gives the same content, so caches
 * may keep a public one for good. A rendition that is not on disk is made from its original.
 */
@WebServlet("/pictures/*")
public class PictureServlet extends HttpServlet {
    private static final int HASH_LENGTH = 32;
    private static final String FOR_GOOD = "public, max-age=31536000, immutable";
    private static final String FOR_ONE_BROWSER = "private, max-age=600";

    /** Pictures are decoded one at a time, and those who wait for their turn must not take all request threads. */
    private static final int MAX_WAITING = 6;

    private final Semaphore waiting = new Semaphore(MAX_WAITING);

    @Inject
    private PictureFiles files;

    @Inject
    private PictureService pictures;

    @Inject
    private FileAccessService access;

    @Inject
    private QueryCache queryCache;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String name = requireNonNullElse(request.getPathInfo(), "/").substring(1);
        String caching = isForAnyone(name) ? FOR_GOOD : FOR_ONE_BROWSER;
        if (!PictureNames.isRendition(name)) {
            sendDocument(name, caching, request, response);
        } else if (files.find(name).isPresent() || make(name)) {
            Path file = files.find(name).orElseThrow(NotFoundException::new);
            response.setContentType(name.endsWith(".png") ? "image/png" : "image/jpeg");
            response.setContentLengthLong(Files.size(file));
            response.setHeader("Cache-Control", caching);
            Files.copy(file, response.getOutputStream());
        } else {
            response.setHeader("Retry-After", "5");
            response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            response.flushBuffer();
        }
    }

    /** Throws {@link NotFoundException} unless the caller may fetch it. A public file costs no call to a service. */
    private boolean isForAnyone(String name) {
        String hash = StringUtils.left(name, HASH_LENGTH);
        FileAccessService.Access known = queryCache.getSmall(hash, () -> access.accessTo(hash));
        return known.isPublic() || access.requireReadable(known);
    }

    /** The sandbox gives the file an origin of its own, so that no script in it could act as this site. */
    private void sendDocument(String name, String caching, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        FileFormat format =
                FileFormat.ofStored(name).filter(FileFormat::isPublic).orElseThrow(NotFoundException::new);
        Path file = files.find(name).orElseThrow(NotFoundException::new);
        response.setContentType(format.mediaType());
        response.setHeader("Content-Security-Policy", "sandbox; default-src 'none'");
        response.setHeader("Content-Disposition", Exchange.attachment(name));
        response.setHeader("Cache-Control", caching);
        FileResponse.send(request, response, file);
    }

    /** Returns false if too many are waiting already. */
    private boolean make(String name) {
        PictureSummary picture = pictures.findByHash(Set.of(name.substring(0, name.indexOf('-')))).values().stream()
                .filter(found -> found.renditions().containsKey(name))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        if (!waiting.tryAcquire()) {
            return false;
        }
        try {
            files.render(picture, name);
            return true;
        } finally {
            waiting.release();
        }
    }
}
