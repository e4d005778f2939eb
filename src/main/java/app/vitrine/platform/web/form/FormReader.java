package app.vitrine.platform.web.form;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.Roles;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.problem.DiskSpace;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.Outage;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.http.Address;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.commons.fileupload2.core.FileItemInput;
import org.apache.commons.fileupload2.core.FileItemInputIterator;
import org.apache.commons.fileupload2.core.FileUploadSizeException;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletDiskFileUpload;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletFileUpload;

/**
 * Reads a form from a request's body, within fixed limits. Multipart forms are streamed, and not left to the container,
 * so that text has a limit of its own and only a writer's files ever reach the disk.
 */
public final class FormReader {
    static final int MAX_TEXT_BYTES = 2 * 1024 * 1024;

    private static final int MAX_MULTIPART_MEGABYTES = 250;
    /** For a ZIP of a collection's photos, or of a WordPress site's uploads. */
    public static final int MAX_ARCHIVE_MEGABYTES = 50_000;

    private static final int MAX_PARTS = 2000;
    private static final int MAX_PART_HEADER_BYTES = 4096;
    private static final Logger LOG = Logger.getLogger(FormReader.class.getName());

    private final Map<String, List<String>> fields = new LinkedHashMap<>();
    private final List<Upload> uploads = new ArrayList<>();
    private int textBytesLeft = MAX_TEXT_BYTES;

    private final Path uploadFolder;

    private FormReader(Path uploadFolder) {
        this.uploadFolder = uploadFolder;
    }

    public static boolean isTooLarge(HttpServletRequest request) {
        return request.getContentLengthLong()
                > (JakartaServletFileUpload.isMultipartContent(request)
                        ? maxMegabytes(request) * 1024L * 1024
                        : MAX_TEXT_BYTES);
    }

    /** Throws {@link InvalidException} if the body is malformed or too large. */
    static Form read(HttpServletRequest request, Path uploadFolder, Form.State state) {
        FormReader reader = new FormReader(uploadFolder);
        if (JakartaServletFileUpload.isMultipartContent(request)) {
            try {
                reader.readParts(request);
            } catch (IOException e) {
                reader.uploads.forEach(Upload::discard);
                LOG.log(Level.INFO, "A form could not be read", e);
                throw new InvalidException(Outage.behind(e)
                        .map(Outage::reason)
                        .orElse(Message.of(
                                e instanceof FileUploadSizeException ? "error.413.text" : "error.400.upload")));
            }
        } else {
            // getParameterMap lists the query's values before the body's.
            Map<String, List<String>> query = Address.parseQuery(request.getQueryString());
            request.getParameterMap()
                    .forEach((name, values) -> Arrays.stream(values)
                            .skip(query.getOrDefault(name, List.of()).size())
                            .forEach(value -> reader.add(name, value)));
        }
        return new Form(reader.fields, reader.uploads, state);
    }

    private void readParts(HttpServletRequest request) throws IOException {
        JakartaServletDiskFileUpload parser = new JakartaServletDiskFileUpload();
        parser.setHeaderCharset(UTF_8);
        parser.setMaxSize(maxMegabytes(request) * 1024L * 1024);
        parser.setMaxPartHeaderSize(MAX_PART_HEADER_BYTES);
        FileItemInputIterator parts = parser.getItemIterator(request);
        for (int count = 1; parts.hasNext(); count++) {
            if (count > MAX_PARTS) {
                throw new FileUploadSizeException("Too many parts", MAX_PARTS, count);
            }
            FileItemInput part = parts.next();
            if (part.isFormField()) {
                readText(part);
            } else if (!part.getName().isEmpty() && (request.isUserInRole(Roles.AUTHOR) || hasSetupLink(request))) {
                if (uploads.isEmpty()) {
                    DiskSpace.require(Files.createDirectories(uploadFolder), request.getContentLengthLong());
                }
                uploads.add(Upload.receive(uploadFolder, part.getName(), part.getInputStream(), maxMegabytes(request))
                        .sentBy(part.getFieldName()));
            }
        }
    }

    private static int maxMegabytes(HttpServletRequest request) {
        return (request.isUserInRole(Roles.EDITOR) || hasSetupLink(request))
                ? MAX_ARCHIVE_MEGABYTES
                : MAX_MULTIPART_MEGABYTES;
    }

    /** Whoever has that link owns the site, and may bring a backup. */
    private static boolean hasSetupLink(HttpServletRequest request) {
        return Address.pathOf(request).equals("/setup")
                && Stream.of(requireNonNullElse(request.getQueryString(), "").split("&"))
                        .anyMatch(pair -> pair.startsWith("token=")
                                && Environment.ofContainer().data().isSetupToken(pair.substring("token=".length())));
    }

    private void readText(FileItemInput part) throws IOException {
        byte[] text = part.getInputStream().readNBytes(textBytesLeft + 1);
        textBytesLeft -= text.length;
        if (textBytesLeft < 0) {
            throw new FileUploadSizeException("Too much text", MAX_TEXT_BYTES, -1);
        }
        add(part.getFieldName(), new String(text, UTF_8));
    }

    private void add(String name, String value) {
        if (name.equals(Form.VIEW_STATE)) {
            // Views are stateless, so the submitted view state is ignored and can never expire.
            fields.put(name, List.of("stateless"));
        } else if (!name.startsWith("jakarta.faces.")) {
            fields.computeIfAbsent(name, first -> new ArrayList<>()).add(value);
        }
    }
}
