package app.vitrine.media;

import app.vitrine.platform.config.Environment;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;

/** The renditions on disk, spread over folders by the start of their hash. */
@ApplicationScoped
public class PictureFiles {
    private static final Pattern NAME = Pattern.compile("[0-9a-f]{32}-\\d{1,4}\\.(jpg|png)");

    @Inject
    private Environment environment;

    private final Lock turn = new ReentrantLock(true);

    /** Work on the files and their rows. */
    interface Work<T> {
        T run() throws IOException;
    }

    static String name(String hash, int width, String extension) {
        return hash + "-" + width + "." + extension;
    }

    /**
     * One at a time, in order of arrival. That bounds the memory for decoding to one picture's, and keeps a clear-out
     * from deleting the files that an upload of the same picture has just written.
     */
    <T> T exclusively(Work<T> work) {
        turn.lock();
        try {
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            turn.unlock();
        }
    }

    Optional<Path> find(String name) {
        return NAME.matcher(name).matches() ? Optional.of(path(name)).filter(Files::isRegularFile) : Optional.empty();
    }

    /** Each file is whole and on the disk before it has its name, and so before the database knows of it. */
    void write(String hash, Renditions renditions) throws IOException {
        for (Map.Entry<Integer, byte[]> rendition : renditions.byWidth().entrySet()) {
            Path file = path(name(hash, rendition.getKey(), renditions.extension()));
            Path partial = Files.createTempFile(Files.createDirectories(file.getParent()), "partial", null);
            try {
                Files.write(partial, rendition.getValue(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        }
    }

    void delete(PictureSummary picture) throws IOException {
        for (int width : Renditions.widths(picture.width())) {
            Files.deleteIfExists(path(name(picture.hash(), width, picture.extension())));
        }
    }

    private Path path(String name) {
        return environment.data().pictures().resolve(name.substring(0, 2)).resolve(name);
    }
}
