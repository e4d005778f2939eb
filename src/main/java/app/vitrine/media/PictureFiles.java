package app.vitrine.media;

import static java.util.Objects.requireNonNull;

import app.vitrine.media.decode.PictureDecoder;
import app.vitrine.media.decode.Renditions;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.PictureNames;
import app.vitrine.platform.problem.DiskSpace;
import app.vitrine.platform.web.form.Upload;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/** The renditions and originals on disk. */
@ApplicationScoped
public class PictureFiles {

    private static final int AT_ONCE = 2;

    @Inject
    private Environment environment;

    private final Semaphore turns = new Semaphore(AT_ONCE, true);

    /** Work on the files and their rows. */
    interface Work<T> {
        T run() throws IOException;
    }

    /**
     * Runs work while no other does. That bounds decoding memory to one large picture, and keeps a deletion from
     * removing files that an upload of the same picture has just written.
     */
    <T> T exclusively(Work<T> work) {
        return run(AT_ONCE, work);
    }

    /** The same, but two ordinary photos may be decoded at once. */
    <T> T decoding(Upload upload, Work<T> work) {
        return run(PictureDecoder.needsLittleMemory(upload) ? 1 : AT_ONCE, work);
    }

    private <T> T run(int permits, Work<T> work) {
        turns.acquireUninterruptibly(permits);
        try {
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            turns.release(permits);
        }
    }

    /** Empty for a name that no rendition or original can have, too. */
    Optional<Path> find(String name) {
        return PictureNames.isRendition(name) || PictureNames.isOriginal(name)
                ? Optional.of(path(name)).filter(Files::isRegularFile)
                : Optional.empty();
    }

    /** Throws {@link InvalidException} unless the disk has room for that many bytes. */
    void requireRoom(long bytes) {
        DiskSpace.require(environment.data().root(), bytes);
    }

    void write(String hash, Renditions renditions) throws IOException {
        for (Map.Entry<Integer, byte[]> rendition : renditions.byWidth().entrySet()) {
            write(
                    PictureNames.of(hash, rendition.getKey(), renditions.extension()),
                    new ByteArrayInputStream(rendition.getValue()));
        }
    }

    /** Writes a file atomically and syncs it, before the database refers to it. */
    void write(String name, InputStream content) throws IOException {
        Path file = path(name);
        Path partial = Files.createTempFile(Files.createDirectories(file.getParent()), "partial", null);
        try {
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                content.transferTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Copies an upload, unless its copy is there. */
    void keep(String original, Upload upload) throws IOException {
        if (find(original).isEmpty()) {
            try (InputStream content = Files.newInputStream(upload.file())) {
                write(original, content);
            }
        }
    }

    /** Makes a rendition from the picture's original, if that is there and the rendition is not. */
    void render(PictureSummary picture, String name) {
        exclusively(() -> {
            Optional<Path> original = find(picture.original());
            if (original.isPresent() && find(name).isEmpty()) {
                requireRoom(0);
                write(
                        name,
                        new ByteArrayInputStream(PictureDecoder.render(
                                Upload.of(picture.original(), original.get()),
                                picture.turns(),
                                requireNonNull(picture.renditions().get(name)),
                                picture.extension())));
            }
            return name;
        });
    }

    void delete(Collection<String> names) throws IOException {
        for (String name : names) {
            Files.deleteIfExists(path(name));
        }
    }

    private Path path(String name) {
        return environment.data().picture(name);
    }
}
