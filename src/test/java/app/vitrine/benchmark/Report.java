package app.vitrine.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;

/** A benchmark's figures, on the console and in {@code target/benchmarks}. */
final class Report {
    private final Path file;

    Report(String name) throws IOException {
        file = Files.writeString(
                Files.createDirectories(Path.of("target/benchmarks")).resolve(name + ".txt"), "");
    }

    static double median(List<Double> figures) {
        return figures.stream().sorted().toList().get(figures.size() / 2);
    }

    static double secondsSince(long nanos) {
        return Math.round((System.nanoTime() - nanos) / 1e7) / 100.0;
    }

    void line(String format, Object... figures) throws IOException {
        String line = String.format(Locale.ROOT, format, figures);
        System.out.println(line);
        Files.writeString(file, line + "\n", StandardOpenOption.APPEND);
    }
}
