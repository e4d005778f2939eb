package app.vitrine.catalogue.store;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionRows;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.Maker;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.Batches;
import app.vitrine.platform.text.TextKeys;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The one place where items change: for forms, the API, bulk edits, imports and undo alike. It checks each change, and
 * gives it its rows and keys, its version and time, its log entry and its search document.
 */
@ServiceHelper
public class ItemWriter {
    @Inject
    private ItemRows rows;

    @Inject
    private ItemTables tables;

    @Inject
    private MakerStore makerStore;

    @Inject
    private ChangeLog log;

    @Inject
    private ItemIndex index;

    @Inject
    private CollectionRows collections;

    @Inject
    private ItemFiles files;

    /** What an item is to become. {@code stored} must have been read in the same transaction. */
    public record Edit(ItemDetail stored, Item item) {}

    /** Returns their ids, in order. */
    public List<Long> add(CollectionDefinition collection, List<Item> items, Origin origin) {
        if (items.isEmpty()) {
            return List.of();
        }
        requireWhole(collection);
        ItemFiles.Marks marks = files.mark(List.of(), items);
        Map<String, Maker> makers = makerStore.findOrAdd(collection, items);
        Map<Long, Item> added = tables.insert(
                collection,
                items.stream().map(item -> spelled(marks.applyTo(item), makers)).toList(),
                makers);
        log.addCreated(origin, added.keySet());
        index.put(collection, added);
        followMarks(marks, added.keySet());
        return List.copyOf(added.keySet());
    }

    /** Each item gets its next version, even if nothing differs. */
    public void update(CollectionDefinition collection, List<Edit> edits, Origin origin) {
        if (edits.isEmpty()) {
            return;
        }
        requireWhole(collection);
        List<Long> ids = edits.stream().map(edit -> edit.stored().id()).toList();
        ItemFiles.Marks marks = files.mark(
                edits.stream().map(edit -> edit.stored().item()).toList(),
                edits.stream().map(Edit::item).toList());
        Map<String, Maker> makers = makerStore.findOrAdd(
                collection,
                edits.stream()
                        .filter(edit -> !edit.item()
                                .makers()
                                .equals(edit.stored().summary().makers()))
                        .map(Edit::item)
                        .toList());
        Set<Long> continued = log.changedBy(origin, ids);
        List<ItemChange> changes = edits.stream()
                .map(edit -> ItemChange.between(
                        collection,
                        edit.stored().id(),
                        edit.stored().version()
                                + (continued.contains(edit.stored().id()) ? 0 : 1),
                        edit.stored().item(),
                        spelled(marks.applyTo(edit.item()), makers)))
                .toList();
        changes.forEach(ItemChange::validate);

        tables.update(changes, makers);
        log.add(origin, changes, continued);
        index.put(
                collection,
                ItemTables.byId(
                        changes.stream().filter(change -> change.replaced().touchesContent())));
        index.updateVisibility(
                collection,
                ItemTables.byId(
                        changes.stream().filter(change -> !change.replaced().touchesContent())));
        followMarks(marks, Set.copyOf(ids));
    }

    /** Changes any number of items, a batch at a time. One that would stay as it is keeps its version. */
    public void change(
            CollectionDefinition collection, List<Long> ids, Origin origin, Function<ItemDetail, Item> change) {
        updateAll(
                collection,
                ids,
                origin,
                stored -> Optional.of(new Edit(stored, change.apply(stored)))
                        .filter(edit -> !ItemChange.between(collection, 0, 0, stored.item(), edit.item())
                                .replaced()
                                .isEmpty()));
    }

    /** For a field of another type. Every item gets its next version, as an open form has the old control for it. */
    public void convert(CollectionDefinition collection, List<Long> ids, UnaryOperator<Item> conversion) {
        updateAll(
                collection,
                ids,
                Origin.of(ChangeSource.FIELD_CONVERTED),
                stored -> Optional.of(new Edit(stored, conversion.apply(stored.item()))));
    }

    /** For items that a change elsewhere has altered already. {@code earlier} tells what each was before. */
    public void follow(
            CollectionDefinition collection, List<Long> ids, ChangeSource source, UnaryOperator<Item> earlier) {
        updateAll(
                collection,
                ids,
                Origin.of(source),
                now -> Optional.of(new Edit(now.with(earlier.apply(now.item())), now.item())));
    }

    /**
     * Derives the items' keys and search documents again, after a change to how they are derived. Their values in
     * {@code fields} get new keys too, and their type's default where they are empty.
     */
    public void refresh(CollectionDefinition collection, List<Long> ids, List<FieldDefinition> fields) {
        inBatches(collection, ids, batch -> {
            Map<Long, Item> items = batch.stream().collect(Collectors.toMap(ItemDetail::id, ItemDetail::item));
            tables.updateKeys(items, fields);
            index.put(collection, items);
        });
    }

    /**
     * For a field that has been removed. Its values leave the history too, as removing it may be meant to erase them.
     */
    public void forgetField(CollectionDefinition collection, long fieldId, List<Long> itemsWithValue) {
        log.forget(collection.id(), fieldId);
        tables.touch(itemsWithValue);
        refresh(collection, itemsWithValue, List.of());
    }

    /** The entries of an import or a bulk edit stay in their items' histories, and can no longer be undone together. */
    public void markUndone(Origin origin) {
        log.detach(origin);
    }

    public void delete(List<Long> ids) {
        tables.delete(ids);
        index.remove(ids);
    }

    /** A file that has become private or public is so in the other items that have it too. */
    private void followMarks(ItemFiles.Marks marks, Set<Long> written) {
        Map<Long, List<Long>> others = files.sharers(marks).stream()
                .filter(item -> !written.contains(item.id()))
                .collect(Collectors.groupingBy(
                        ItemFiles.Sharer::collectionId, Collectors.mapping(ItemFiles.Sharer::id, Collectors.toList())));
        if (!others.isEmpty()) {
            collections
                    .allForStaff()
                    .forEach(collection -> follow(
                            collection,
                            others.getOrDefault(collection.id(), List.of()),
                            ChangeSource.FILE_MARKED,
                            marks::revertIn));
        }
    }

    /** An item that was read for a visitor or a member lacks parts, which writing it back would erase. */
    private static void requireWhole(CollectionDefinition collection) {
        if (!collection.reader().isStaff()) {
            throw new IllegalArgumentException("Items are written through the staff's view of their collection");
        }
    }

    private void updateAll(
            CollectionDefinition collection, List<Long> ids, Origin origin, Function<ItemDetail, Optional<Edit>> edit) {
        inBatches(
                collection,
                ids,
                batch -> update(
                        collection,
                        batch.stream()
                                .flatMap(stored -> edit.apply(stored).stream())
                                .toList(),
                        origin));
    }

    private void inBatches(CollectionDefinition collection, List<Long> ids, Consumer<List<ItemDetail>> work) {
        Batches.of(ids).forEach(batch -> work.accept(rows.details(collection, batch)));
    }

    /** A maker keeps the first of its spellings. */
    private static Item spelled(Item item, Map<String, Maker> makers) {
        return item.withMakers(item.makers().stream()
                .map(name -> Optional.ofNullable(makers.get(TextKeys.identity(name)))
                        .map(Maker::name)
                        .orElse(name))
                .toList());
    }
}
