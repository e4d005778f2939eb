package app.vitrine.platform.backup;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.config.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A verified backup in a {@link BackupFolder}. Its name is all that is recorded of it. */
public record KeptBackup(Path file, Kind kind, Instant madeAt) {
    static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss").withZone(ZoneOffset.UTC);

    private static final Pattern NAME = Pattern.compile("(daily|manual|upgrade)-(\\d{4}-\\d\\d-\\d\\d-\\d{6})\\.zip");

    /** Why a backup was made. Each kind has its own retention count. */
    public enum Kind {
        DAILY,
        MANUAL,
        UPGRADE
    }

    static String nameOf(Kind kind, Instant madeAt) {
        return kind.name().toLowerCase(Locale.ROOT) + "-" + STAMP.format(madeAt) + ".zip";
    }

    /** Empty for any other file. */
    static Optional<KeptBackup> at(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        try {
            return name.matches()
                    ? Optional.of(new KeptBackup(
                            file,
                            Kind.valueOf(name.group(1).toUpperCase(Locale.ROOT)),
                            STAMP.parse(name.group(2), Instant::from)))
                    : Optional.empty();
        } catch (DateTimeParseException someoneElses) {
            return Optional.empty();
        }
    }

    public String name() {
        return file.getFileName().toString();
    }

    /** With the files beside it, if its list of them can be read. */
    public long bytes() {
        try {
            return Files.size(file)
                    + BackupFile.filesOf(file).stream()
                            .mapToLong(StoredFile::size)
                            .sum();
        } catch (IOException damaged) {
            return file.toFile().length();
        }
    }

    /** Where its picture files are. */
    public DataFolder store() {
        return new DataFolder(requireNonNull(file.toAbsolutePath().getParent()));
    }
}
