package app.vitrine.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.Browser;
import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Requests that wrk sends from a process of its own.
 *
 * @param marker text that every right answer holds
 * @param cookie empty for a visitor without a login
 */
record Load(String site, List<String> paths, String marker, String cookie) {
    private static final int MAX_RUNS = 5;

    /** Pages a second, milliseconds for one, and how many requests got a 503 with Retry-After. */
    record Result(double rate, double median, double p95, long refused) {}

    static String cookieOf(Browser browser) {
        return browser.loginCookie().getName() + "=" + browser.loginCookie().getValue();
    }

    /** Checks the status and the content of every answer. */
    Result check(int clients, int seconds) throws IOException, InterruptedException {
        return run(clients, seconds, List.of(marker));
    }

    /** The same, but a refusal for too many visitors is allowed. */
    Result overload(int clients, int seconds) throws IOException, InterruptedException {
        return run(clients, seconds, List.of(marker, "may-refuse"));
    }

    /** The same, repeated a few times if need be, until one run has come to the last path. */
    void checkEveryPath(int clients, int seconds) throws IOException, InterruptedException {
        double answers = 0;
        for (int run = 0; run < MAX_RUNS && answers < paths.size(); run++) {
            answers = check(clients, seconds).rate() * seconds;
        }
        assertThat(answers).as("answers in one run from %s", site).isGreaterThanOrEqualTo(paths.size());
    }

    /** Checks only the status. */
    Result time(int clients, int seconds) throws IOException, InterruptedException {
        return run(clients, seconds, List.of());
    }

    private Result run(int clients, int seconds, List<String> checked) throws IOException, InterruptedException {
        Path list = Files.write(Files.createTempFile("paths", ".txt"), paths);
        List<String> command = new ArrayList<>(List.of(
                "wrk", "-t1", "-c" + clients, "-d" + seconds, "--timeout", "30", "-s", "src/test/resources/load.lua"));
        if (!cookie.isEmpty()) {
            command.addAll(List.of("-H", "Cookie: " + cookie));
        }
        command.addAll(List.of(site, "--", list.toString()));
        command.addAll(checked);
        Process wrk = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(wrk.getInputStream().readAllBytes(), UTF_8);
        assertThat(wrk.waitFor()).as(output).isZero();
        Files.delete(list);
        awaitQueue();
        String[] figures = output.substring(output.indexOf("RESULT")).strip().split(" ");
        assertThat(figures[4])
                .as("failed requests for %s%s%n%s", site, paths.get(0), output)
                .isEqualTo("0");
        return new Result(
                Double.parseDouble(figures[1]),
                Double.parseDouble(figures[2]),
                Double.parseDouble(figures[3]),
                Long.parseLong(figures[5]));
    }

    /**
     * A slow system goes on with the requests that wrk left, at the cost of the next to be measured. One more request
     * queues behind them.
     */
    private void awaitQueue() throws IOException {
        URI.create(site + paths.get(0))
                .toURL()
                .openConnection(Proxy.NO_PROXY)
                .getInputStream()
                .close();
    }
}
