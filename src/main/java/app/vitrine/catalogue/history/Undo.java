package app.vitrine.catalogue.history;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.browse.RenameLog;
import app.vitrine.catalogue.browse.Renames;
import app.vitrine.catalogue.store.ChangeSource;
import app.vitrine.catalogue.store.ItemSnapshot;
import app.vitrine.catalogue.store.ItemWriter;
import app.vitrine.catalogue.store.Origin;
import app.vitrine.media.PictureService;
import app.vitrine.media.PictureSummary;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Takes back an import or a bulk edit. An item that has been edited since, and so has another version, stays as it is.
 */
@ServiceHelper
public class Undo {
    @Inject
    private PictureService pictures;

    @Inject
    private ItemWriter writer;

    @Inject
    private SqlRunner sql;

    @Inject
    private ItemRows rows;

    @Inject
    private RenameLog renameLog;

    private record Entry(long itemId, String earlier) {
        boolean isCreation() {
            return earlier.isEmpty();
        }
    }

    public long count(Origin origin) {
        return sql.number(Sql.of("select count(*)").add(entries(origin)));
    }

    public long countEditedSince(Origin origin) {
        return sql.number(Sql.of("select count(*)").add(entries(origin)).add("and i.version <> logged.version"));
    }

    /** The first few of those items. */
    public List<Long> firstEditedSince(Origin origin) {
        return sql.numbers(Sql.of("select i.id").add(entries(origin)).add("and i.version <> logged.version limit 5"));
    }

    /** Returns how many items stayed as they are. {@code progress} is told how many have been dealt with. */
    public long undo(Origin origin, CollectionDefinition collection, Consumer<Long> progress) {
        long kept = countEditedSince(origin);
        long done = 0;
        for (List<Long> batch : Batches.of(sql.numbers(
                Sql.of("select i.id").add(entries(origin)).add("and i.version = logged.version order by 1")))) {
            List<Entry> entries = sql.list(
                    Entry.class,
                    Sql.of("select * from item_change where +" + origin.column() + " = ?", origin.id())
                            .add("and item_id in")
                            .add(Sql.list(batch)));
            writer.delete(entries.stream()
                    .filter(Entry::isCreation)
                    .map(Entry::itemId)
                    .toList());
            kept += restore(
                    collection,
                    entries.stream()
                            .filter(entry -> !entry.isCreation())
                            .collect(Collectors.toMap(Entry::itemId, entry -> ItemSnapshot.parse(entry.earlier()))));
            done += batch.size();
            progress.accept(done);
        }
        writer.markUndone(origin);
        return kept;
    }

    /** Returns how many were not restored, as an earlier value no longer fits its field. */
    private int restore(CollectionDefinition collection, Map<Long, ItemSnapshot> snapshots) {
        Renames renames = renameLog.of(collection);
        Map<Long, PictureSummary> library = pictures.find(
                snapshots.values().stream().flatMap(ItemSnapshot::pictureIds).toList());
        List<ItemWriter.Edit> edits = new ArrayList<>();
        for (ItemDetail stored : rows.details(collection, List.copyOf(snapshots.keySet()))) {
            Item now = stored.item();
            Item earlier = new Step(requireNonNull(snapshots.get(stored.id())).over(now, library), now)
                    .renamed(renames, collection)
                    .before();
            if (earlier.fits(collection)) {
                edits.add(new ItemWriter.Edit(
                        stored, withPresentFiles(earlier, now).fittedTo(collection, now)));
            }
        }
        writer.update(collection, edits, Origin.of(ChangeSource.UNDO));
        return snapshots.size() - edits.size();
    }

    /** The copies of linked pictures go with their links, and a file that was made private since stays so. */
    private static Item withPresentFiles(Item earlier, Item now) {
        return earlier.withPictures(earlier.pictures().stream()
                .filter(shown -> !now.refs().urls().contains(shown.source())
                        || earlier.refs().urls().contains(shown.source()))
                .map(shown -> shown.withPrivate(now.hasPrivate(shown)))
                .toList());
    }

    private static Sql entries(Origin origin) {
        return Sql.of(
                "from item_change logged join item i on i.id = item_id where " + origin.column() + " = ?", origin.id());
    }
}
