package app.vitrine.catalogue.history;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemValues;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.browse.Renames;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.text.TextKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** One change of an item, by its states before and after. */
record Step(Item before, Item after) {
    /**
     * The same with the present names of makers and terms, so that old names do not come back as makers and terms of
     * their own. Only a step that was that very renaming keeps its old name.
     */
    Step renamed(Renames renames, CollectionDefinition collection) {
        Item earlier = before.withMakers(earlierNames(Item::makers, renames::ofMakers));
        Item later = after.withMakers(renames.ofMakers(after.makers()));
        for (FieldDefinition field : collection.termFields()) {
            UnaryOperator<List<String>> present = terms -> renames.ofTerms(field, terms);
            earlier =
                    earlier.withValues(field, earlierNames(item -> item.values().get(field), present));
            later = later.withValues(field, present.apply(after.values().get(field)));
        }
        return new Step(earlier, later);
    }

    /** An item without this change, and with all later ones. A file that was made private since stays so. */
    Item undoneIn(Item now, CollectionDefinition collection) {
        Map<Long, List<String>> values = collection.fields().stream()
                .collect(Collectors.toMap(
                        FieldDefinition::id,
                        field -> field.valueType().isMultiple()
                                ? list(now, item -> item.values().get(field), TextKeys::identity)
                                : value(now, item -> item.values().get(field))));
        return new Item(
                list(now, Item::makers, TextKeys::identity),
                value(now, Item::name),
                new ItemValues(values),
                new PictureRefs(
                        list(now, item -> item.refs().urls(), url -> url),
                        list(now, item -> item.refs().files(), file -> file)),
                (before.description().source().equals(after.description().source()) ? now : before).description(),
                list(now, Item::pictures, shown -> shown.picture().id()).stream()
                        .map(shown -> after.hasPrivate(shown)
                                ? shown
                                : shown.withPrivate(shown.isPrivate() || now.hasPrivate(shown)))
                        .toList(),
                value(now, Item::published),
                value(now, Item::trashed));
    }

    private List<String> earlierNames(Function<Item, List<String>> part, UnaryOperator<List<String>> present) {
        List<String> earlier = part.apply(before);
        List<String> later = part.apply(after);
        return !earlier.equals(later) && present.apply(earlier).equals(present.apply(later))
                ? earlier
                : present.apply(earlier);
    }

    private <T> T value(Item now, Function<Item, T> part) {
        return part.apply(part.apply(before).equals(part.apply(after)) ? now : before);
    }

    /** Entries that were added or removed since stay so. */
    private <T> List<T> list(Item now, Function<Item, List<T>> part, Function<T, Object> key) {
        List<T> earlier = part.apply(before);
        List<T> later = part.apply(after);
        if (later.equals(part.apply(now))) {
            return earlier;
        }
        List<Object> earlierKeys = earlier.stream().map(key).toList();
        List<Object> laterKeys = later.stream().map(key).toList();
        List<T> entries = new ArrayList<>(part.apply(now));
        entries.removeIf(entry -> laterKeys.contains(key.apply(entry)) && !earlierKeys.contains(key.apply(entry)));
        for (T old : earlier.stream().filter(entry -> !later.contains(entry)).toList()) {
            int at = entries.stream().map(key).toList().indexOf(key.apply(old));
            if (at >= 0) {
                entries.set(at, old);
            } else if (!laterKeys.contains(key.apply(old))) {
                entries.add(Math.min(earlier.indexOf(old), entries.size()), old);
            }
        }
        return entries;
    }
}
