package app.vitrine.platform.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.DatabaseFile;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.StartException;
import app.vitrine.support.Release;
import app.vitrine.support.SiteDatabase;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BackupTest {
    private static final Instant NOW = Instant.parse("2030-03-25T03:00:00Z");

    @TempDir
    private Path folder;

    private DataFolder data;
    private SiteDatabase sql;
    private Path file;

    @BeforeEach
    void copyASite() throws IOException {
        data = new DataFolder(Release.FIRST.copyDataTo(folder.resolve("data")));
        sql = new SiteDatabase(data.root());
        file = folder.resolve("site.zip");
    }

    private Backups backups(Instant now, String kept) {
        return new Backups(
                new Environment(Map.of("VITRINE_DATA", data.root().toString(), "VITRINE_BACKUPS", kept)::get),
                Clock.fixed(now, ZoneOffset.UTC));
    }

    private Restore.Outcome restore(DataFolder into) throws Exception {
        return Restore.run(file, into, 99, NOW);
    }

    private void assertRefused(String cause) throws IOException {
        assertThatThrownBy(() -> restore(data))
                .isInstanceOf(StartException.class)
                .hasMessageContaining(cause)
                .hasMessageEndingWith("nothing was changed.");
        assertThat(data.root().toFile().list()).containsOnly("vitrine.db", "pictures", "logs", "lock");
        assertThat(data.database()).hasSameBinaryContentAs(Release.FIRST.data().resolve("vitrine.db"));
    }

    private Path aPicture() {
        return data.picture(sql.text("select hash || '-' || width || '.' || extension from picture"));
    }

    @Test
    void everyReleasesBackupRestores() throws Exception {
        for (Release release : Release.all()) {
            DataFolder fresh = new DataFolder(folder.resolve(release.folder().getFileName()));

            assertThat(Restore.run(release.backup(), fresh, 99, NOW))
                    .isEqualTo(new Restore.Outcome(release.backup(), Optional.empty(), 0, true));
            assertThat(new SiteDatabase(fresh.root()).text("select name from site"))
                    .isEqualTo("Ridgeway");
        }
    }

    @Test
    void theKeptBackupsOfTheSecondReleaseRestore() throws Exception {
        assertThat(Restore.run(Release.ALL.resolve("1.1/data/backups"), data, 99, NOW)
                        .missingPictures())
                .isZero();
        assertThat(sql.column("select slug from collection")).contains("lenses");
    }

    @Test
    void aRestoreKeepsWhatItReplacesEvenIfThatIsDamaged() throws Exception {
        Path picture = data.root().relativize(aPicture());
        Backup.make(data, file);
        Files.writeString(data.database(), "Not a database");

        Path replaced = restore(data).replaced().orElseThrow();

        assertThat(replaced.resolve("vitrine.db")).hasContent("Not a database");
        assertThat(data.root().resolve(picture)).hasSameBinaryContentAs(replaced.resolve(picture));
        assertThat(sql.text("select name from site")).isEqualTo("Ridgeway");
    }

    @Test
    void aBackupIsConsistentWhileTheSiteIsWrittenTo() throws Exception {
        sql.update("update site set name = version, introduction = version");
        sql.update("update safeguards set version = (select version from site)");
        AtomicBoolean done = new AtomicBoolean();
        try (DatabaseFile writer = DatabaseFile.of(data)) {
            FutureTask<Void> writing = new FutureTask<>(() -> {
                while (!done.get()) {
                    for (String statement : List.of(
                            "begin immediate",
                            "update site set version = version + 1",
                            "update safeguards set version = version + 1",
                            "commit")) {
                        writer.texts(statement);
                    }
                }
                return null;
            });
            new Thread(writing).start();
            Set<String> versions = new HashSet<>();
            while (versions.size() < 5) {
                Backup.make(data, file);
                DataFolder copy = new DataFolder(Files.createTempDirectory(folder, "copy"));
                restore(copy);
                List<String> both = new SiteDatabase(copy.root())
                        .column("select version from site union select version from safeguards");
                assertThat(both).hasSize(1);
                versions.addAll(both);
                assertThat(writing).isNotDone();
            }
            done.set(true);
            writing.get();
        } finally {
            done.set(true);
        }
    }

    @Test
    void aBackupThatIsCutOffAnywhereIsRefused() throws Exception {
        byte[] whole = Files.readAllBytes(Release.FIRST.backup());
        for (int length : List.of(0, 10, whole.length / 2, whole.length - 30, whole.length - 1)) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertRefused("cut off, damaged or no backup");
        }
    }

    @Test
    void oneWrongBitInTheDatabaseOrAPictureIsRefused() throws Exception {
        byte[] whole = Files.readAllBytes(Release.FIRST.backup());
        int inPicture = new String(whole, StandardCharsets.ISO_8859_1).indexOf("JFIF") + 300;
        for (int at : List.of(2000, inPicture)) {
            byte[] changed = whole.clone();
            changed[at] ^= 1;
            Files.write(file, changed);
            assertRefused("damaged");
        }
    }

    @ParameterizedTest
    @CsvSource({"notes.txt, holds no vitrine.db", "vitrine.db, is damaged", "vitrine.db ../outside, unknown file"})
    void anotherZipIsRefused(String names, String cause) throws Exception {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : names.split(" ")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write("Some text".getBytes(UTF_8));
            }
        }

        assertRefused(cause);
    }

    @Test
    void aBackupFromANewerVersionIsRefused() {
        assertThatThrownBy(() -> Restore.run(Release.FIRST.backup(), data, 3, NOW))
                .hasMessageContaining("newer version");
    }

    @Test
    void aRestoreThatTheFirstReleaseLeftInterruptedMustBeRunAgain() throws Exception {
        Backup.make(data, file);
        Files.createFile(data.restoring());
        assertThatThrownBy(() -> Restore.resume(data)).hasMessageContaining("was interrupted");

        restore(data);

        assertThat(data.restoring()).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theNextStartFinishesARestoreThatWasKilledAfterAnyOfItsRenames(int done) throws Exception {
        Backup.make(data, file);
        sql.update("update site set name = 'Later'");
        Unpacker.unpack(file, "site.zip", data.unpacking(), 99);
        Files.writeString(data.restoring(), "replaced-1");
        Files.createDirectory(data.root().resolve("replaced-1"));
        List<String> renames = List.of(
                "pictures replaced-1/pictures",
                "unpacking/pictures pictures",
                "unpacking/originals originals",
                "vitrine.db replaced-1/vitrine.db",
                "unpacking/vitrine.db vitrine.db");
        for (String rename : renames.subList(0, done)) {
            Files.move(data.root().resolve(rename.split(" ")[0]), data.root().resolve(rename.split(" ")[1]));
        }

        Restore.resume(data);

        assertThat(sql.text("select name from site")).isEqualTo("Ridgeway");
        assertThat(aPicture())
                .hasSameBinaryContentAs(
                        data.root().resolve("replaced-1").resolve(data.root().relativize(aPicture())));
        assertThat(new SiteDatabase(data.root().resolve("replaced-1")).text("select name from site"))
                .isEqualTo("Later");
        assertThat(data.root().toFile().list())
                .doesNotContain("unpacking", data.restoring().toFile().getName());
    }

    @Test
    void aMissingPictureIsReportedAndStopsNoBackup() throws Exception {
        Path picture = aPicture();
        Files.delete(picture);

        assertThat(Backup.make(data, file))
                .containsExactly(picture.getFileName().toString());
        assertThat(restore(data).missingPictures()).isOne();
    }

    @Test
    void aDamagedDatabaseNeverReplacesAGoodBackup() throws Exception {
        backups(NOW, "1").make(KeptBackup.Kind.DAILY);
        try (RandomAccessFile database = new RandomAccessFile(data.database().toFile(), "rw")) {
            database.seek((sql.number("select rootpage from sqlite_schema where name = 'account'") - 1) * 4096);
            database.write(new byte[4096]);
        }

        assertThatThrownBy(() -> backups(NOW.plusSeconds(86_400), "1").make(KeptBackup.Kind.DAILY))
                .hasMessageContaining("malformed");
        assertThat(data.backups().toFile().list()).containsOnly("daily-2030-03-25-030000.zip", "pictures");
    }

    @Test
    void oneIsDueEachDayAndEachKindKeepsItsNewest() throws Exception {
        for (int day = 0; day < 5; day++) {
            Backups backups = backups(NOW.plus(Duration.ofDays(day)), "2");
            backups.make(KeptBackup.Kind.MANUAL);
            assertThat(backups.isDailyDue()).isTrue();
            Files.createFile(data.backups().resolve("partial-1.zip"));
            backups.make(KeptBackup.Kind.DAILY);
            assertThat(backups.isDailyDue()).isFalse();
        }

        assertThat(data.backups().toFile().list())
                .extracting(name -> name.replaceAll("-2030-03|-030000.zip", ""))
                .containsOnly("daily-28", "daily-29", "manual-27", "manual-28", "manual-29", "pictures");
        assertThat(backups(NOW, "0").isDailyDue()).isFalse();
    }
}
