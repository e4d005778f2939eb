package app.vitrine.benchmark;

import app.vitrine.support.Installation;
import app.vitrine.support.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** New sites of this version and of the first release, with the options that an owner gets. */
record Sites(Path folder) {
    private static final String FIRST_RELEASE = "29a3f59";

    Installation current() throws IOException {
        return new Installation(Files.createTempDirectory(folder, "current")).atFullSpeed();
    }

    /** It is built from the repository's history, once. */
    Installation released() throws IOException, InterruptedException {
        Path checkout = Files.createDirectories(Path.of("target", "released")).toAbsolutePath();
        if (Files.notExists(checkout.resolve("target/vitrine.war"))) {
            Programs.run(
                    checkout.getParent().getParent(), "git", "archive", "--output=target/released.tar", FIRST_RELEASE);
            Programs.run(checkout, "tar", "-xf", "../released.tar");
            Programs.run(checkout, "mvn", "--batch-mode", "--quiet", "-Dquick", "package");
        }
        return new Installation(Files.createTempDirectory(folder, "released"), checkout).atFullSpeed();
    }
}
