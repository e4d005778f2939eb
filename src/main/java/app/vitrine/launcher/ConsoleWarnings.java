package app.vitrine.launcher;

import static java.util.Objects.requireNonNullElse;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows Vitrine's own warnings on the console, one line each, and remembers the server's first failure, which is why a
 * start went wrong. The logging system creates it by name.
 */
public final class ConsoleWarnings extends Handler {
    private final PrintStream console =
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, Charset.defaultCharset());
    private volatile @Nullable Throwable firstFailure;

    @Override
    public void publish(LogRecord record) {
        Throwable thrown = record.getThrown();
        int level = record.getLevel().intValue();
        if (level >= Level.WARNING.intValue()
                && String.valueOf(record.getLoggerName()).startsWith("app.vitrine.")) {
            console.println("Warning: " + record.getMessage() + (thrown == null ? "" : ": " + rootMessage(thrown)));
        }
        if (level >= Level.SEVERE.intValue() && thrown != null && firstFailure == null) {
            firstFailure = thrown;
        }
    }

    Optional<Throwable> firstFailure() {
        return Optional.ofNullable(firstFailure);
    }

    /** The first line of what the innermost cause says. */
    static String rootMessage(Throwable thrown) {
        Throwable root = causes(thrown).reduce(thrown, (outer, inner) -> inner);
        return requireNonNullElse(root.getMessage(), "").lines().findFirst().orElse(root.toString());
    }

    static Stream<Throwable> causes(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause);
    }

    @Override
    public void flush() {
        console.flush();
    }

    @Override
    public void close() {
        flush();
    }
}
