package app.vitrine.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** What a released version left behind: a data folder, a backup of it, and what that site answered. */
public record Release(Path folder) {
    public static final Path ALL = Path.of("src/test/resources/releases");
    public static final String PEPPER = "the pepper of the sample releases";
    public static final Release FIRST = new Release(ALL.resolve("1.0"));

    public static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    public Path data() {
        return folder.resolve("data");
    }

    public Path backup() {
        return folder.resolve("backup.zip");
    }

    /** An admin's token, and the API's answers to it by their paths. */
    public Path answers() {
        return folder.resolve("answers.json");
    }

    public Path export() {
        return folder.resolve("export.csv");
    }

    public Path copyDataTo(Path target) throws IOException {
        FileUtils.copyDirectory(data().toFile(), target.toFile());
        return target;
    }
}
