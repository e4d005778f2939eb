package app.vitrine.transfer.items.export;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.media.PictureService;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Batches;
import app.vitrine.transfer.files.ExportManifest;
import app.vitrine.transfer.items.ExportMark;
import app.vitrine.transfer.items.ExportRows;
import app.vitrine.transfer.items.plan.CollectionDesign;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.sheet.Cell;
import app.vitrine.transfer.sheet.SheetFormat;
import app.vitrine.transfer.sheet.SheetWriter;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the items that a query finds as one ZIP: their sheet, their original files and an {@link ExportManifest}. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class ArchiveExportService {
    @Inject
    private ItemListService lists;

    @Inject
    private ItemRows rows;

    @Inject
    private PictureService pictures;

    @Inject
    private ExportMark exportMark;

    /**
     * The files are streamed. One that is missing from the disk is still named in the sheet, so an import reports it.
     */
    public void write(ItemQuery query, OutputStream out) throws IOException {
        CollectionDefinition collection = query.collection();
        Map<String, ItemPicture> files = new LinkedHashMap<>();
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
        zip.putNextEntry(new ZipEntry(collection.slug() + SheetFormat.CSV.extension()));
        writeSheet(query, zip, files);
        zip.putNextEntry(new ZipEntry(ExportManifest.NAME));
        zip.write(new ExportManifest(
                        CollectionDesign.of(collection),
                        files.entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        file -> new ExportManifest.FileDetails(
                                                file.getValue().alt(),
                                                file.getValue().caption(),
                                                file.getValue().picture().turns(),
                                                file.getValue().isPrivate()))))
                .toJson()
                .getBytes(UTF_8));
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (Map.Entry<String, ItemPicture> file : files.entrySet()) {
            Optional<Path> content = pictures.bestFile(file.getValue().picture());
            if (content.isPresent()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                Files.copy(content.get(), zip);
            }
        }
        zip.finish();
        zip.flush();
    }

    private void writeSheet(ItemQuery query, OutputStream out, Map<String, ItemPicture> files) throws IOException {
        String mark = exportMark.get();
        SheetWriter writer = SheetFormat.CSV.writer(
                out,
                Stream.concat(ExportRows.headings(query.collection()).stream(), Stream.of(Headings.FILES))
                        .toList());
        for (List<Long> batch : Batches.of(lists.allIds(lists.match(query)))) {
            writer.write(rows.details(query.collection(), batch).stream()
                    .map(item -> Stream.concat(
                                    ExportRows.cells(item, mark).stream(), Stream.of(fileCell(item.summary(), files)))
                            .toList())
                    .toList());
        }
        writer.finish();
    }

    /** Gives each picture a path in its item's folder, and adds it to {@code files}. */
    private static Cell fileCell(ItemSummary item, Map<String, ItemPicture> files) {
        List<String> paths = new ArrayList<>();
        for (ItemPicture shown : item.pictures()) {
            // The number keeps equal names apart, and a name with a leading dot from being taken for clutter.
            String path = "files/" + item.id() + "/" + (paths.size() + 1) + "-"
                    + shown.picture().fileName();
            paths.add(path);
            files.put(path, shown);
        }
        paths.addAll(item.awaitedFiles());
        return Cell.of(String.join("\n", paths));
    }
}
