package app.vitrine.platform.backup;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.DatabaseFile;
import app.vitrine.platform.config.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The backups that a site keeps in its own data folder, and their copies in a second place. */
public record Backups(Environment environment, Clock clock) {
    private static final int OTHERS_KEPT = 3;

    /** The daily check reads this share of the files, so each is read about once a month. */
    private static final int DAYS_TO_READ_ALL = 30;

    private static final String SAME_DISK = "same disk";

    /** Version 1.0 has this schema, and reads only whole backups. */
    private static final int FIRST_RELEASE = 8;

    /** The newest first. */
    public List<KeptBackup> list() {
        return own().list();
    }

    /** Whether this day in UTC lacks its daily backup. */
    public boolean isDailyDue() {
        Instant today = clock.instant().truncatedTo(ChronoUnit.DAYS);
        return environment.dailyBackups() > 0
                && list().stream()
                        .noneMatch(each -> each.kind() == KeptBackup.Kind.DAILY
                                && each.madeAt().truncatedTo(ChronoUnit.DAYS).equals(today));
    }

    /** Returns the missing picture files. Older backups are deleted only after the new one is verified. */
    public synchronized List<String> make(KeptBackup.Kind kind) throws IOException {
        own().prepare();
        Path file = own().root().resolve(KeptBackup.nameOf(kind, clock.instant()));
        boolean forFirstRelease = kind == KeptBackup.Kind.UPGRADE
                && Integer.parseInt(ask(IntegrityCheck.SCHEMA_VERSION)) <= FIRST_RELEASE;
        List<String> missing = forFirstRelease
                ? Backup.make(environment.data(), file)
                : own().add(environment.data(), file.getFileName().toString());
        own().prune(KeptBackup.at(file).orElseThrow(), kept(kind));
        return missing;
    }

    /** Brings the newest backup to the second place, if the site has one. What is there already is not copied again. */
    public synchronized void copy() throws IOException {
        Optional<BackupFolder> second = secondPlace();
        if (second.isEmpty() || list().isEmpty()) {
            return;
        }
        // It is not created, or a disk that is not mounted could be stood in for by this one.
        Path place = environment.backupCopy().orElseThrow();
        if (!Files.isDirectory(place)) {
            throw new IOException("there is no folder " + place);
        }
        KeptBackup newest = list().get(0);
        second.get().prepare();
        boolean arrived = Files.notExists(second.get().root().resolve(newest.name()));
        second.get().copy(newest);
        if (arrived) {
            second.get().prune(newest, kept(newest.kind()));
        }
        boolean sameDisk = Files.getFileStore(place).equals(Files.getFileStore(own().root()));
        Files.write(note("copied"), sameDisk ? List.of(newest.name(), SAME_DISK) : List.of(newest.name()));
    }

    /** When the last backup that reached the second place was made. That place is not asked, as a share can hang. */
    public Optional<Instant> copiedAt() {
        return read("copied").stream()
                .filter(any -> environment.backupCopy().isPresent())
                .flatMap(name -> KeptBackup.at(Path.of(name)).stream())
                .map(KeptBackup::madeAt)
                .findFirst();
    }

    public boolean wasCopiedToTheSameDisk() {
        return read("copied").contains(SAME_DISK);
    }

    /** Reads all files, or else today's share and those that were damaged, and mends what it can. */
    public synchronized void checkForRot(boolean all) throws IOException {
        long day = clock.millis() / Duration.ofDays(1).toMillis();
        Set<String> known = damaged().stream()
                .map(path -> Path.of(path).getFileName().toString())
                .collect(Collectors.toSet());
        List<Path> found = rotCheck()
                .run(
                        name -> all
                                || known.contains(name)
                                || Math.floorMod(name.hashCode() + day, DAYS_TO_READ_ALL) == 0,
                        true);
        if (found.isEmpty()) {
            Files.deleteIfExists(note("damaged"));
        } else {
            Files.write(note("damaged"), found.stream().map(Path::toString).toList());
        }
    }

    /** The paths of the files that were found damaged, and are whole nowhere. */
    public List<String> damaged() {
        return read("damaged");
    }

    public RotCheck rotCheck() throws IOException {
        return new RotCheck(
                environment.data(),
                Stream.concat(Stream.of(own()), secondPlace().stream()).toList());
    }

    private BackupFolder own() {
        return new BackupFolder(environment.data().backups());
    }

    /** Each site has its own folder there, so a new, empty site never pushes out the backups of one that was lost. */
    private Optional<BackupFolder> secondPlace() throws IOException {
        Optional<Path> place = environment.backupCopy();
        return place.isEmpty()
                ? Optional.empty()
                : Optional.of(new BackupFolder(place.get()
                        .resolve(
                                "vitrine-" + ask("select mark from export_mark").replaceAll("\\W", ""))));
    }

    private int kept(KeptBackup.Kind kind) {
        return kind == KeptBackup.Kind.DAILY ? environment.dailyBackups() : OTHERS_KEPT;
    }

    private Path note(String name) {
        return own().root().resolve(name + ".txt");
    }

    private List<String> read(String name) {
        return DataFolder.readSecret(note(name)).stream().flatMap(String::lines).toList();
    }

    private String ask(String query) throws IOException {
        try (DatabaseFile database = DatabaseFile.of(environment.data())) {
            return database.texts(query).get(0);
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
