package app.vitrine.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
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

    /** One run of something that gives a figure. */
    interface Measure {
        double run() throws Exception;
    }

    /** Lets them take turns, so that a change in the machine's speed meets all alike. Gives each one's median. */
    static List<Double> inTurns(int rounds, List<Measure> measures) throws Exception {
        List<List<Double>> figures =
                measures.stream().<List<Double>>map(any -> new ArrayList<>()).toList();
        for (int round = 0; round < rounds; round++) {
            for (int at = 0; at < measures.size(); at++) {
                figures.get(at).add(measures.get(at).run());
            }
        }
        System.out.println("Each turn: " + figures);
        return figures.stream().map(Report::median).toList();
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
