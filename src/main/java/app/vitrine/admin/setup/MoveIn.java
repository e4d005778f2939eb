package app.vitrine.admin.setup;

import app.vitrine.account.password.PepperService;
import app.vitrine.platform.backup.BackupFile;
import app.vitrine.platform.backup.Unpacker;
import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.config.DatabaseFile;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.StartException;
import app.vitrine.platform.database.Migrations;
import app.vitrine.platform.problem.DiskSpace;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.site.SiteService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.FileUtils;

/** Fills a site that is not set up yet from a backup, while it runs. Until the last step, it is still not set up. */
@ApplicationScoped
public class MoveIn {
    @Inject
    private Environment environment;

    @Inject
    private SiteService sites;

    @Inject
    private PepperService pepper;

    @Inject
    private FirstStart firstStart;

    /** Throws {@link InvalidException} for a backup that is refused. */
    synchronized void restore(Upload backup) throws IOException, SQLException {
        DataFolder data = environment.data();
        DataFolder unpacked = data.unpacking();
        try {
            DiskSpace.require(data.root(), backup.bytes());
            Unpacker.unpack(backup.file(), backup.name(), unpacked, Migrations.newest());
            Migrations.apply(unpacked.database());
            check(unpacked);
            moveFiles(unpacked.pictures(), data);
            moveFiles(unpacked.originals(), data);
            try (DatabaseFile live = DatabaseFile.of(data)) {
                // The set-up form may have been sent meanwhile.
                if (sites.settings().isPresent()) {
                    throw new NotFoundException(Message.of("setup.done"));
                }
                live.replaceWith(unpacked.database());
            }
        } catch (StartException refused) {
            throw new InvalidException(Message.of("setup.backup.refused", String.valueOf(refused.getMessage())));
        } finally {
            DataFolder.deleteTree(unpacked.root());
        }
        firstStart.open();
    }

    /** From the files of an unpacked backup, which a browser sends one by one. Their names say where they lay. */
    void restoreFolder(List<Upload> files) throws IOException, SQLException {
        Path uploads = environment.data().uploads();
        DiskSpace.require(uploads, files.stream().mapToLong(Upload::bytes).max().orElse(0));
        Path packed = Files.createTempFile(uploads, "backup", null);
        try {
            // Unlike the JDK's, this stream takes a name twice, and each folder may have its .DS_Store.
            try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(packed)) {
                zip.setMethod(ZipEntry.STORED);
                for (Upload file : files) {
                    zip.putArchiveEntry(new ZipArchiveEntry(BackupFile.entryOf(file.name())));
                    Files.copy(file.file(), zip);
                    zip.closeArchiveEntry();
                    file.discard();
                }
            }
            restore(Upload.of("The folder", packed));
        } finally {
            Files.delete(packed);
        }
    }

    private void check(DataFolder unpacked) throws SQLException {
        try (DatabaseFile database = DatabaseFile.of(unpacked)) {
            if (database.texts("select id from site").isEmpty()) {
                throw new InvalidException(Message.of("setup.backup.empty"));
            }
            if (!pepper.fits(database)) {
                throw new InvalidException(Message.of("setup.backup.pepper"));
            }
        }
    }

    private static void moveFiles(Path folder, DataFolder data) throws IOException {
        for (File file : FileUtils.listFiles(folder.toFile(), null, true)) {
            Path target = data.picture(file.getName());
            Files.createDirectories(target.getParent());
            Files.move(file.toPath(), target, StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
