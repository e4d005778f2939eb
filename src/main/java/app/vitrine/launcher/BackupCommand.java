package app.vitrine.launcher;

import app.vitrine.platform.backup.Backup;
import app.vitrine.platform.backup.Restore;
import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.StartException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code vitrine backup}. */
@Command(
        name = "backup",
        description = "Write the database and the pictures to one verified file. The site may be running.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "The ZIP file to write. An earlier one is replaced once the new one is verified.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        DataFolder data = new Environment(System::getenv).data();
        Restore.requireFinished(data);
        if (Files.isDirectory(file) || !Files.isDirectory(file.toAbsolutePath().resolveSibling(""))) {
            throw new StartException("Name a file in a folder that exists, such as site.zip, not \"" + file + "\".");
        }
        if (file.toFile().length() > 0 && !isZip()) {
            throw new StartException(file + " exists and is no backup; name another file.");
        }
        try {
            List<String> missing = Backup.make(data, file);
            System.out.printf(Locale.ROOT, "Wrote and verified %s (%.1f MB).%n", file, Files.size(file) / 1048576.0);
            if (!missing.isEmpty()) {
                System.out.println("Picture files that the data folder lacks: " + missing.size()
                        + "; \"vitrine check\" lists them.");
            }
            return 0;
        } catch (IOException e) {
            throw new StartException("No backup was written (" + DataFolder.reason(e) + ").", e);
        }
    }

    /** Only a ZIP may be overwritten, so that a typo cannot replace the database itself. */
    private boolean isZip() {
        try (InputStream content = Files.newInputStream(file)) {
            return content.read() == 'P' && content.read() == 'K';
        } catch (IOException unreadable) {
            return false;
        }
    }
}
