package app.vitrine.transfer.tray;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.item.ItemService;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.http.Address;
import app.vitrine.transfer.files.match.PhotoGroups;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;

/** Lists a collection's tray, and takes files out of it. */
@Stateless
@RolesAllowed(Roles.EDITOR)
@TransactionAttribute(SUPPORTS)
public class TrayService {
    @Inject
    private SqlRunner sql;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private PictureService pictures;

    @Inject
    private ItemService items;

    /** A file that waits. */
    public record TrayFile(String path, PictureSummary picture) {
        /** The form for a new item, with this file and its name filled in. */
        public String newItemPath(CollectionDefinition collection) {
            return collection.adminPath() + "/new?picture=" + picture.id() + "&name="
                    + Address.encode(PhotoGroups.nameOf(path));
        }
    }

    private record Row(long pictureId, String path) {}

    public long count(CollectionDefinition collection) {
        return sql.number(Sql.of("select count(*)").add(rowsOf(collection)));
    }

    public Slice<TrayFile> list(CollectionDefinition collection, int page, int size) {
        Slice<Row> rows = sql.slice(
                Row.class,
                Sql.of("select count(*)").add(rowsOf(collection)),
                Sql.of("select *").add(rowsOf(collection)).add("order by path"),
                page,
                size);
        return rows.with(files(rows.rows()));
    }

    public TrayFile get(CollectionDefinition collection, long pictureId) {
        return files(sql.list(
                        Row.class, Sql.of("select *").add(rowsOf(collection)).add("and picture_id = ?", pictureId)))
                .stream()
                .findFirst()
                .orElseThrow(() -> new NotFoundException(Message.of("tray.gone")));
    }

    /** Adds the file after the item's pictures, which takes it out of the tray. Returns the item's title. */
    public String give(CollectionDefinition collection, TrayFile file, long itemId) {
        return items.addPictures(collection, itemId, List.of(ItemPicture.of(file.picture(), "")));
    }

    /** The pictures stay in the media library, as unused ones. */
    public void remove(CollectionDefinition collection, List<Long> pictureIds) {
        transaction.run(() -> sql.execute(Sql.of("delete")
                .add(rowsOf(collection))
                .add("and picture_id in")
                .add(Sql.list(pictureIds))));
    }

    private List<TrayFile> files(List<Row> rows) {
        Map<Long, PictureSummary> found =
                pictures.find(rows.stream().map(Row::pictureId).toList());
        return rows.stream()
                .filter(row -> found.containsKey(row.pictureId()))
                .map(row -> new TrayFile(row.path(), requireNonNull(found.get(row.pictureId()))))
                .toList();
    }

    private static Sql rowsOf(CollectionDefinition collection) {
        return Sql.of("from tray_file where collection_id = ?", collection.id());
    }
}
