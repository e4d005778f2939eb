package app.vitrine.launcher;

import app.vitrine.platform.backup.Backups;
import app.vitrine.platform.backup.IntegrityCheck;
import app.vitrine.platform.backup.Restore;
import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.DatabaseFile;
import app.vitrine.platform.config.Environment;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code vitrine check}. */
@Command(
        name = "check",
        description = "Check the database, the search index, the pictures and the backups, and exit with 1 if"
                + " anything is wrong. It"
                + " changes nothing, and the site may be running.")
final class CheckCommand implements Callable<Integer> {
    private static final int LISTED = 50;

    @Override
    public Integer call() throws IOException, SQLException {
        Environment environment = new Environment(System::getenv);
        DataFolder data = environment.data();
        Optional<String> unfinished = Restore.unfinished(data);
        if (unfinished.isPresent()) {
            System.out.println(unfinished.get() + " Check again then.");
            return 0;
        }
        try (DatabaseFile database = DatabaseFile.of(data)) {
            IntegrityCheck site = new IntegrityCheck(database, data);
            // On a damaged database, the other two checks would only repeat its errors.
            List<String> damage = site.damage();
            int faults = report("Database", damage.isEmpty() ? site.brokenReferences() : damage);
            if (damage.isEmpty()) {
                faults += report("Search index", site.searchFaults())
                        + report(
                                "Pictures",
                                site.missingPictures().stream()
                                        .map(name -> name + " is missing")
                                        .toList());
                Backups backups = new Backups(environment, Clock.systemUTC());
                if (!backups.list().isEmpty()) {
                    faults += report(
                            "Backups",
                            backups.rotCheck().run(name -> true, false).stream()
                                    .map(file -> file + " is damaged or missing")
                                    .toList());
                }
            }
            if (faults > 0) {
                System.out.println("See docs/backups.md for what to do.");
            }
            return Math.min(faults, 1);
        }
    }

    private static int report(String part, List<String> faults) {
        System.out.println(
                part + ": " + (faults.isEmpty() ? "ok" : faults.size() + (faults.size() == 1 ? " fault" : " faults")));
        faults.stream().limit(LISTED).forEach(fault -> System.out.println("  " + fault));
        return faults.size();
    }
}
