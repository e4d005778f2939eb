package app.vitrine.platform.web.http;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.IOUtils;

/** Answers with a stored file, or with the part of it that was asked for, so that clients can resume and seek. */
public final class FileResponse {
    private FileResponse() {}

    /** What can write any part of itself, and the same bytes for as long as its version stays. */
    public interface Content {
        long size();

        long version();

        void write(ByteRange range, OutputStream out) throws IOException;
    }

    private record OpenFile(FileChannel file, long size, long version) implements Content {
        @Override
        public void write(ByteRange range, OutputStream out) throws IOException {
            IOUtils.copyLarge(Channels.newInputStream(file.position(range.first())), out, 0, range.length());
        }
    }

    /** The caller sets the type and the headers for caching. */
    public static void send(HttpServletRequest request, HttpServletResponse response, Path file) throws IOException {
        try (FileChannel open = FileChannel.open(file)) {
            send(
                    request,
                    response,
                    new OpenFile(
                            open, open.size(), Files.getLastModifiedTime(file).toMillis()));
        }
    }

    public static void send(HttpServletRequest request, HttpServletResponse response, Content content)
            throws IOException {
        long size = content.size();
        String tag = "\"" + size + "-" + content.version() + "\"";
        Optional<ByteRange> part = Optional.ofNullable(request.getHeader("Range"))
                .filter(any -> tag.equals(requireNonNullElse(request.getHeader("If-Range"), tag)))
                .flatMap(header -> ByteRange.parse(header, size));
        ByteRange range = part.orElse(new ByteRange(0, size - 1));
        response.setHeader("Accept-Ranges", "bytes");
        response.setHeader("ETag", tag);
        // Or nginx spools up to 1 GB to its disk, and then stops reading until the client has caught up.
        response.setHeader("X-Accel-Buffering", "no");
        if (part.isPresent()) {
            boolean satisfiable = range.length() > 0;
            response.setStatus(
                    satisfiable
                            ? HttpServletResponse.SC_PARTIAL_CONTENT
                            : HttpServletResponse.SC_REQUESTED_RANGE_NOT_SATISFIABLE);
            response.setHeader(
                    "Content-Range", "bytes " + (satisfiable ? range.first() + "-" + range.last() : "*") + "/" + size);
        }
        response.setContentLengthLong(Math.max(0, range.length()));
        if (range.length() > 0 && !request.getMethod().equals("HEAD")) {
            content.write(range, response.getOutputStream());
        }
        // Payara would replace an uncommitted 416 with its error page.
        response.flushBuffer();
    }
}
