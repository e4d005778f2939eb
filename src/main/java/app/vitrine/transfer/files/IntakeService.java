package app.vitrine.transfer.files;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.media.decode.PictureDecoder;
import app.vitrine.platform.Roles;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.problem.DiskSpace;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.transfer.Progress;
import app.vitrine.transfer.ZipArchive;
import app.vitrine.transfer.items.survey.SheetSurvey;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Puts the files of an import into the media library. A bad file is noted with its cause, and the rest go on. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class IntakeService {
    public static final int MAX_FILES = 20_000;

    /** The sizes that are made of one photo take about this much. */
    private static final long RENDITION_BYTES = 1_500_000;

    @Inject
    private PictureService pictures;

    @Inject
    private Environment environment;

    /** Sorts uploads into a sheet and files, and unpacks ZIPs. The uploads are discarded, but for the sheet. */
    public Delivery receive(List<ReceivedFile> earlier, List<Upload> uploads, boolean dryRun, Progress progress) {
        DeliveryBuilder builder = new DeliveryBuilder(earlier, (path, file) -> receive(path, file, dryRun), progress);
        try {
            for (Upload upload : uploads) {
                builder.add(upload, uploads.size() == 1 && earlier.isEmpty(), this::requireRoom);
            }
            Delivery delivery = builder.build();
            return dryRun ? delivery : rotated(delivery);
        } catch (RuntimeException failure) {
            builder.discard();
            throw failure;
        } finally {
            uploads.forEach(Upload::discard);
        }
    }

    /** One file under its path, or the files of a ZIP. A sheet is refused like any other file that is no picture. */
    public Delivery receiveFiles(String path, Upload upload, boolean dryRun) {
        if (!ZipArchive.isZip(upload)) {
            return new Delivery(
                    upload.name(),
                    null,
                    List.of(receive(FileKind.tidy(path.isEmpty() ? upload.name() : path), () -> upload, dryRun)),
                    null);
        }
        Delivery delivery = receive(List.of(), List.of(upload), dryRun, new Progress());
        delivery.discard();
        Stream<ReceivedFile> sheet = Stream.ofNullable(delivery.sheet())
                .map(file -> ReceivedFile.refused(
                        file.name(),
                        Message.of("picture.unknownType", file.name()).text()));
        return new Delivery(
                upload.name(),
                null,
                Stream.concat(delivery.files().stream(), sheet).toList(),
                delivery.manifest());
    }

    /** The pictures in the cells of a workbook. */
    public List<ReceivedFile> picturesOf(SheetSurvey survey, boolean dryRun, Progress progress) {
        List<String> parts = survey.pictures().values().stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        List<ReceivedFile> files = new ArrayList<>();
        if (!parts.isEmpty()) {
            progress.begin(Message.of("files.step.store"), parts.size());
            try (ZipArchive workbook = new ZipArchive(survey.file())) {
                for (String part : parts) {
                    files.add(receive(
                            survey.picturePath(part),
                            () -> workbook.extract(part, PictureDecoder.MAX_MEGABYTES),
                            dryRun));
                    progress.reach(files.size());
                }
            }
        }
        return files;
    }

    /** Throws {@link InvalidException} unless the disk has room for these files and the sizes that are made of them. */
    public void requireRoom(long count, long bytes) {
        if (count > MAX_FILES) {
            throw new InvalidException(Message.of("files.tooMany", MAX_FILES));
        }
        DiskSpace.require(environment.data().root(), bytes + Math.min(2 * bytes, count * RENDITION_BYTES));
    }

    /** Stores one file, and discards its upload. Only a disk that is too small is thrown. */
    public ReceivedFile receive(String path, Supplier<Upload> file, boolean dryRun) {
        try {
            return dryRun
                    ? new ReceivedFile(path, null, file.get().consume(pictures::check), "")
                    : ReceivedFile.of(path, file.get().consume(pictures::store));
        } catch (DiskSpace.TooSmallException full) {
            throw full;
        } catch (InvalidException refused) {
            return ReceivedFile.refused(path, refused.first().text());
        }
    }

    private Delivery rotated(Delivery delivery) {
        return new Delivery(
                delivery.name(),
                delivery.sheet(),
                delivery.files().stream()
                        .map(file -> {
                            PictureSummary picture = file.picture();
                            return picture == null
                                    ? file
                                    : ReceivedFile.of(
                                            file.path(),
                                            pictures.rotate(
                                                    picture,
                                                    delivery.detailsOf(file).turns()));
                        })
                        .toList(),
                delivery.manifest());
    }
}
