package app.vitrine.catalogue.browse;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.text.TextKeys;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The makers and terms that were renamed or merged, for sheets and links that still have the old names.
 *
 * @param byField by the field's id, or 0 for makers, and then by the old name's key
 */
public record Renames(Map<Long, Map<String, List<String>>> byField) {
    public static final Renames NONE = new Renames(Map.of());

    /** The makers' names as they are now. */
    public List<String> ofMakers(List<String> names) {
        return apply(0, names, TextKeys::identity);
    }

    public List<String> ofTerms(FieldDefinition field, List<String> terms) {
        return apply(field.id(), terms, TextKeys::sort);
    }

    private List<String> apply(long fieldId, List<String> names, UnaryOperator<String> key) {
        Map<String, List<String>> renamed = byField.get(fieldId);
        return renamed == null
                ? names
                : ValueLists.tidy(names.stream()
                        .flatMap(name -> current(name, renamed, key, new HashSet<>()))
                        .toList());
    }

    /** A new name may have been renamed in its turn. */
    private static Stream<String> current(
            String name, Map<String, List<String>> renamed, UnaryOperator<String> key, Set<String> seen) {
        List<String> next = renamed.get(key.apply(name));
        return (next == null || !seen.add(key.apply(name)))
                ? Stream.of(name)
                : next.stream().flatMap(each -> current(each, renamed, key, seen));
    }
}
