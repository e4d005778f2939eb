package app.vitrine.transfer.items;

import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.browse.Renames;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.text.TextKeys;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * How an import finds the items that its rows may update.
 *
 * @param mark this site's part of an exported id
 * @param byKey the items' ids by the {@link TextKeys#identity} of their keys, the oldest first
 * @param fromSheet the items that earlier imports of this sheet made or changed
 * @param edited the items whose latest change was not an import
 */
record StoredItems(
        String mark,
        Map<String, List<Long>> byKey,
        List<Long> fromSheet,
        Set<Long> edited,
        Renames renames,
        Function<List<Long>, List<ItemDetail>> reader) {
    static final long SEVERAL = -1;

    static String exportId(String mark, long id) {
        return mark + "-" + id;
    }

    static String titleKey(List<String> makers, String name) {
        return TextKeys.identity(ValueLists.join(makers) + " | " + name);
    }

    /** {@link #SEVERAL} for a key that items share. */
    Optional<Long> only(String key) {
        List<Long> ids = byKey.getOrDefault(key, List.of());
        return ids.size() > 1 ? Optional.of(SEVERAL) : ids.stream().findFirst();
    }

    /** Among the items that share a key, counted from 0. */
    Optional<Long> nth(String key, int position) {
        return byKey.getOrDefault(key, List.of()).stream().skip(position).findFirst();
    }

    /** Empty for an id that this site did not export. */
    Optional<Long> parseId(String exported) {
        String number = exported.substring(exported.indexOf('-') + 1);
        return exported.equalsIgnoreCase(mark + "-" + number) && number.matches("\\d{1,18}")
                ? Optional.of(Long.parseLong(number))
                : Optional.empty();
    }

    Map<Long, ItemDetail> read(List<Long> ids) {
        return ids.isEmpty()
                ? Map.of()
                : reader.apply(ids.stream().distinct().toList()).stream()
                        .collect(Collectors.toMap(item -> item.summary().id(), item -> item));
    }
}
