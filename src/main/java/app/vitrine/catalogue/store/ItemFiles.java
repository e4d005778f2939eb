package app.vitrine.catalogue.store;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps the files of items in step with the media library, which holds whether each is private. */
@ServiceHelper
class ItemFiles {
    @Inject
    private SqlRunner sql;

    @Inject
    private PictureService pictures;

    /**
     * The files of some items, as they are after a write.
     *
     * @param marked the files that the write makes private or public, by {@link PictureSummary#contentHash}
     */
    record Marks(Map<Long, PictureSummary> library, Map<String, PictureSummary> marked) {
        Item applyTo(Item item) {
            return item.withPictures(item.pictures().stream()
                    .map(shown -> shown.withPrivate(marked.getOrDefault(
                                    shown.picture().contentHash(),
                                    requireNonNull(library.get(shown.picture().id())))
                            .isPrivate()))
                    .toList());
        }

        Item revertIn(Item item) {
            return item.withPictures(item.pictures().stream()
                    .map(shown -> marked.containsKey(shown.picture().contentHash())
                            ? shown.withPrivate(!shown.isPrivate())
                            : shown)
                    .toList());
        }
    }

    /** An item that has one of the marked files. */
    record Sharer(long collectionId, long id) {}

    /**
     * Stores the marks of the items' files. Only an item that had a file {@code before} can make it public, so merely
     * adding a private file to another item does not.
     */
    Marks mark(List<Item> before, List<Item> after) {
        Set<Long> ids = after.stream()
                .flatMap(item -> item.pictures().stream())
                .map(shown -> shown.picture().id())
                .collect(Collectors.toSet());
        Map<Long, PictureSummary> library = ids.isEmpty() ? Map.of() : pictures.find(ids);
        // An unused picture may have been deleted between its upload and now.
        new Problems()
                .addIf(library.size() < ids.size(), "pictures", Message.of("item.pictures.gone"))
                .throwIfAny();
        Map<String, PictureSummary> marked = new HashMap<>();
        for (int at = 0; at < after.size(); at++) {
            List<String> had = at < before.size()
                    ? before.get(at).pictures().stream()
                            .map(shown -> shown.picture().contentHash())
                            .toList()
                    : List.of();
            after.get(at).pictures().stream()
                    .map(ItemPicture::picture)
                    .filter(file -> file.isPrivate()
                            != requireNonNull(library.get(file.id())).isPrivate())
                    .filter(file -> file.isPrivate() || had.contains(file.contentHash()))
                    .forEach(file -> marked.put(file.contentHash(), file));
        }
        marked.values()
                .forEach(file -> sql.execute(Sql.of("update picture set is_private = ? where", file.isPrivate())
                        .add(rotationsOf(file))));
        return new Marks(library, marked);
    }

    List<Sharer> sharers(Marks marks) {
        return marks.marked().values().stream()
                .flatMap(file -> sql
                        .list(
                                Sharer.class,
                                Sql.of("select collection_id, id from item")
                                        .add("where id in (select item_id from item_picture")
                                        .add("where picture_id in (select id from picture where")
                                        .add(rotationsOf(file))
                                        .add("))"))
                        .stream())
                .distinct()
                .toList();
    }

    private static Sql rotationsOf(PictureSummary file) {
        return Sql.of("(id = ? or original = nullif(?, ''))", file.id(), file.original());
    }
}
