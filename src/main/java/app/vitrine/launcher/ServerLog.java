package app.vitrine.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.StartException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.logging.Logger;

/** Sends all that the server says to files in the data folder, so that the console stays quiet. */
final class ServerLog {
    private static final int FILE_BYTES = 5_000_000;
    private static final int FILES = 3;

    private final Path folder;

    ServerLog(DataFolder data) {
        folder = data.logs();
    }

    /** Takes over standard output and error, and gives the configuration for {@code java.util.logging}. */
    String open() throws IOException {
        PrintStream stray = new PrintStream(Files.newOutputStream(folder.resolve("output.log")), true, UTF_8);
        System.setOut(stray);
        System.setErr(stray);

        String file = "java.util.logging.FileHandler";
        Properties logging = new Properties();
        logging.setProperty("handlers", file + "," + ConsoleWarnings.class.getName());
        logging.setProperty(".level", "INFO");
        logging.setProperty(file + ".pattern", folder.toString().replace("%", "%%") + "/server.%g.log");
        logging.setProperty(file + ".limit", Integer.toString(FILE_BYTES));
        logging.setProperty(file + ".count", Integer.toString(FILES));
        logging.setProperty(file + ".append", "true");
        logging.setProperty(file + ".encoding", "UTF-8");
        logging.setProperty(file + ".formatter", "java.util.logging.SimpleFormatter");
        logging.setProperty("java.util.logging.SimpleFormatter.format", "%1$tF %1$tT %4$s %3$s: %5$s%6$s%n");
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        logging.store(text, null);
        return text.toString(StandardCharsets.ISO_8859_1);
    }

    /** Why the site did not start, in one sentence. */
    String startFailure() {
        return Arrays.stream(Logger.getLogger("").getHandlers())
                .filter(ConsoleWarnings.class::isInstance)
                .flatMap(handler -> ((ConsoleWarnings) handler).firstFailure().stream())
                .findFirst()
                .map(this::explain)
                .orElseGet(() -> sentence(""));
    }

    private String explain(Throwable failure) {
        return ConsoleWarnings.causes(failure)
                // By name, as the WAR has its own copy of the class.
                .filter(cause -> cause.getClass().getName().equals(StartException.class.getName()))
                .map(Throwable::getMessage)
                .findFirst()
                .orElseGet(() -> sentence(" (" + ConsoleWarnings.rootMessage(failure) + ")"));
    }

    private String sentence(String reason) {
        return "The site could not start" + reason + "; the details are in " + folder.resolve("server.0.log") + ".";
    }
}
