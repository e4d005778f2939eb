package app.vitrine.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.support.Finder;
import app.vitrine.support.Release;
import app.vitrine.support.SiteDatabase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Backups that a browser or a file manager has been at. */
class UnpackedBackupTest {
    @TempDir
    private Path folder;

    private void assertRestores(Path backup) throws Exception {
        DataFolder data = new DataFolder(Files.createTempDirectory(folder, "data"));

        assertThat(Restore.run(backup, data, 99, Instant.EPOCH).missingPictures())
                .isZero();

        assertThat(new SiteDatabase(data.root()).text("select name from site")).isEqualTo("Ridgeway");
        assertThat(Finder.filesIn(data.pictures())).isNotEmpty().noneMatch(file -> file.endsWith(".DS_Store"));
    }

    @ParameterizedTest
    @MethodSource("app.vitrine.support.Release#all")
    void aBackupRestoresAsAFolderAndAsANewZipOfThat(Release release) throws Exception {
        Path unpacked = Finder.unpack(release.backup(), folder.resolve("Sicherung März"));

        assertRestores(unpacked);
        assertRestores(Finder.compress(unpacked));
        assertThat(unpacked.resolve("vitrine.db")).exists();
    }

    @Test
    void anUnpackedKeptBackupFindsTheFilesBesideIt() throws Exception {
        Path kept = new Release(Release.ALL.resolve("1.1"))
                .copyDataTo(folder.resolve("old"))
                .resolve("backups");

        assertRestores(Finder.unpack(new BackupFolder(kept).list().get(0).file(), kept.resolve("manual")));
    }

    @Test
    void aDataFolderWhoseLogWouldBeLostIsNoBackup() throws Exception {
        Path live = Release.FIRST.copyDataTo(folder.resolve("live"));
        Files.writeString(live.resolve("vitrine.db-wal"), "Changes");

        assertThatThrownBy(() -> assertRestores(live)).hasMessageContaining("unknown file vitrine.db-wal");
    }

    @Test
    void aZipOfTwoBackupsIsRefused() throws Exception {
        Finder.unpack(Release.FIRST.backup(), folder.resolve("both/one"));
        Finder.unpack(Release.FIRST.backup(), folder.resolve("both/two"));

        assertThatThrownBy(() -> assertRestores(Finder.compress(folder.resolve("both"))))
                .hasMessageContaining("unknown file both/");
    }
}
