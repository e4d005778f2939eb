package app.vitrine.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.database.Migrations;
import app.vitrine.support.Release;
import app.vitrine.support.SiteDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The backups that share their files, in the data folder and in a second place. */
class KeptBackupsTest {
    private static final Instant FIRST_DAY = Instant.parse("2030-03-01T03:00:00Z");
    private static final int PHOTO_BYTES = 2_000_000;

    private final Random random = new Random(1);

    @TempDir
    private Path folder;

    private DataFolder data;
    private DataFolder store;
    private SiteDatabase sql;
    private Path second;
    private int day;

    @BeforeEach
    void copyASite() throws IOException {
        data = new DataFolder(Release.FIRST.copyDataTo(folder.resolve("data")));
        Migrations.apply(data.database());
        store = new DataFolder(data.backups());
        sql = new SiteDatabase(data.root());
        second = Files.createDirectory(folder.resolve("second"));
    }

    private Backups backups() {
        return new Backups(
                new Environment(
                        Map.of("VITRINE_DATA", data.root().toString(), "VITRINE_BACKUP_COPY", second.toString())::get),
                Clock.fixed(FIRST_DAY.plus(Duration.ofDays(day)), ZoneOffset.UTC));
    }

    /** What the scheduler does. */
    private void passADay() throws IOException {
        day++;
        assertThat(backups().make(KeptBackup.Kind.DAILY)).isEmpty();
        backups().checkForRot(false);
        backups().copy();
    }

    /** Gives the name of its file. */
    private String addPhoto() throws IOException {
        byte[] content = new byte[PHOTO_BYTES];
        random.nextBytes(content);
        String hash = HexFormat.of()
                .formatHex(Tokens.sha256(content))
                .substring(0, sql.text("select hash from picture").length());
        sql.update(
                "insert into picture (hash, extension, name, width, height, uploaded_at) values (?, 'jpg',"
                        + " 'a.jpg', 100, 100, 0)",
                hash);
        String name = hash + "-100.jpg";
        FileUtils.writeByteArrayToFile(data.picture(name).toFile(), content);
        return name;
    }

    private void delete(String photo) throws IOException {
        sql.update("delete from picture where hash = ?", photo.replaceAll("-.*", ""));
        Files.delete(data.picture(photo));
    }

    private static void flipABit(Path file) throws IOException {
        byte[] content = Files.readAllBytes(file);
        content[content.length / 2] ^= 1;
        Files.write(file, content);
    }

    private DataFolder copies() {
        return new DataFolder(second.toFile().listFiles()[0].toPath());
    }

    private DataFolder restore(Path from) throws Exception {
        DataFolder fresh = new DataFolder(Files.createTempDirectory(folder, "fresh"));
        assertThat(Restore.run(from, fresh, 99, FIRST_DAY).missingPictures()).isZero();
        return fresh;
    }

    @Test
    void allKeptBackupsTakeLittleMoreThanTheFilesAndNoFileIsCopiedTwice() throws Exception {
        String first = addPhoto();
        passADay();
        List<Path> copied = List.of(store.picture(first), copies().picture(first));
        for (Path copy : copied) {
            Files.setLastModifiedTime(copy, FileTime.fromMillis(1000));
        }
        for (int more = 0; more < 9; more++) {
            addPhoto();
            passADay();
        }

        assertThat(backups().list()).hasSize(7);
        long files = FileUtils.sizeOfDirectory(data.pictures().toFile());
        assertThat(List.of(data.backups(), second))
                .allSatisfy(place ->
                        assertThat(FileUtils.sizeOfDirectory(place.toFile())).isBetween(files, files * 11 / 10));
        assertThat(copied).allMatch(copy -> copy.toFile().lastModified() == 1000);
    }

    @Test
    void aDeletedPhotoStaysForAsLongAsABackupNeedsIt() throws Exception {
        String photo = addPhoto();
        byte[] content = Files.readAllBytes(data.picture(photo));
        passADay();
        delete(photo);
        for (int later = 0; later < 6; later++) {
            passADay();
        }

        assertThat(restore(backups().list().get(6).file()).picture(photo)).hasBinaryContent(content);
        passADay();
        assertThat(List.of(store, copies())).noneMatch(place -> Files.exists(place.picture(photo)));
    }

    @Test
    void nothingIsDeletedWhileABackupCannotSayWhatItNeeds() throws Exception {
        String photo = addPhoto();
        passADay();
        Files.writeString(backups().list().get(0).file(), "Not a ZIP");
        delete(photo);

        passADay();
        backups().checkForRot(true);

        assertThat(store.picture(photo)).exists();
        assertThat(backups().damaged())
                .containsExactly(backups().list().get(1).file().toString());
    }

    @Test
    void rotInAnyOnePlaceIsMendedWithinAMonth() throws Exception {
        List<String> photos = List.of(addPhoto(), addPhoto(), addPhoto());
        passADay();
        flipABit(data.picture(photos.get(0)));
        flipABit(store.picture(photos.get(1)));
        flipABit(copies().picture(photos.get(2)));
        assertThat(backups().rotCheck().run(name -> true, false)).hasSize(3);

        for (day = 1; day <= 30; day++) {
            backups().checkForRot(false);
        }

        assertThat(backups().rotCheck().run(name -> true, false)).isEmpty();
        assertThat(backups().damaged()).isEmpty();
    }

    @Test
    void aFileThatIsWholeNowhereIsReportedAndTheRestStillRestores() throws Exception {
        String photo = addPhoto();
        passADay();
        for (DataFolder place : List.of(data, store, copies())) {
            flipABit(place.picture(photo));
        }

        backups().checkForRot(true);

        assertThat(backups().damaged()).hasSize(3).allMatch(path -> path.endsWith(photo));
        assertThat(Restore.run(second, new DataFolder(folder.resolve("fresh")), 99, FIRST_DAY)
                        .missingPictures())
                .isOne();
    }

    @Test
    void theSecondPlaceAloneRestoresTheSite() throws Exception {
        passADay();
        String photo = addPhoto();
        byte[] content = Files.readAllBytes(data.picture(photo));
        passADay();
        assertThat(backups().copiedAt()).contains(FIRST_DAY.plus(Duration.ofDays(2)));
        DataFolder.deleteTree(data.root());

        DataFolder fresh = restore(second);

        assertThat(fresh.picture(photo)).hasBinaryContent(content);
        assertThat(new SiteDatabase(fresh.root()).text("select name from site")).isEqualTo("Ridgeway");
    }

    @Test
    void anotherSiteInTheSecondPlaceLeavesTheseCopiesAlone() throws Exception {
        passADay();
        Path earlier = copies().root();
        sql.update("update export_mark set mark = 'other'");
        for (int later = 0; later < 8; later++) {
            passADay();
        }

        assertThat(new BackupFolder(earlier).list()).hasSize(1);
        assertThatThrownBy(() -> restore(second)).hasMessageContaining("several sites");
    }

    @Test
    void aSecondPlaceThatIsNotMountedIsNotCreated() throws Exception {
        Files.delete(second);

        assertThatThrownBy(this::passADay).hasMessageContaining("there is no folder");

        assertThat(second).doesNotExist();
        assertThat(backups().list()).hasSize(1);
        assertThat(backups().copiedAt()).isEmpty();
    }

    @Test
    void aKeptZipWithoutItsFoldersIsRefused() throws Exception {
        passADay();
        Path alone = Files.copy(backups().list().get(0).file(), folder.resolve("alone.zip"));

        assertThatThrownBy(() -> restore(alone))
                .hasMessageContaining("needs the folders")
                .hasMessageEndingWith("nothing was changed.");
    }
}
