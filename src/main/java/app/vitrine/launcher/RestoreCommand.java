package app.vitrine.launcher;

import app.vitrine.platform.backup.Restore;
import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.Environment;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code vitrine restore}. */
@Command(
        name = "restore",
        description = "Replace the site with a backup. The file is checked first, the site must be stopped, and what is"
                + " replaced is kept in the data folder.")
final class RestoreCommand implements Callable<Integer> {
    private static final Pattern MIGRATION = Pattern.compile(".*/db/migration/V(\\d+)__.*");

    @Parameters(
            paramLabel = "FILE",
            description = "A backup, as a ZIP or unpacked, or a folder of them, whose newest is taken.")
    Path file = Path.of("");

    @Override
    public Integer call() throws IOException, SQLException {
        DataFolder data = new Environment(System::getenv).data();
        Restore.Outcome outcome =
                Restore.run(file, data, newestSchema(), Clock.systemUTC().instant());
        System.out.println("Restored " + outcome.backup() + " to " + data.root() + ".");
        outcome.replaced().ifPresent(folder -> System.out.println("What it replaced is kept in " + folder + "."));
        if (outcome.missingPictures() > 0) {
            System.out.println("Picture files that the backup lacks: " + outcome.missingPictures()
                    + "; \"vitrine check\" lists them.");
        }
        if (outcome.peppered()) {
            System.out.println("Start it with the VITRINE_PEPPER that it had, which no backup holds.");
        }
        return 0;
    }

    private static int newestSchema() throws IOException {
        try (ZipFile war = new ZipFile(Server.war().toFile())) {
            return war.stream()
                    .map(entry -> MIGRATION.matcher(entry.getName()))
                    .filter(Matcher::matches)
                    .mapToInt(migration -> Integer.parseInt(migration.group(1)))
                    .max()
                    .orElseThrow();
        }
    }
}
