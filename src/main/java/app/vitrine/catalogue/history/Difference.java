package app.vitrine.catalogue.history;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One part of an item before and after a change, as readers see it. */
public record Difference(String label, String before, String after) {
    static List<Difference> between(Item before, Item after, CollectionDefinition collection) {
        List<Difference> earlier = parts(before, collection);
        List<Difference> later = parts(after, collection);
        return IntStream.range(0, earlier.size())
                .mapToObj(at -> new Difference(earlier.get(at).label, earlier.get(at).before, later.get(at).before))
                .filter(part -> !part.before.equals(part.after))
                .toList();
    }

    private static List<Difference> parts(Item item, CollectionDefinition collection) {
        List<Difference> parts = new ArrayList<>(List.of(
                part(collection.labels().maker(), item.maker()),
                part(collection.labels().name(), item.name())));
        for (FieldDefinition field : collection.fields()) {
            // The field may have had another type then.
            parts.add(part(
                    field.label(),
                    ValueLists.join(item.values().get(field).stream()
                            .map(value -> field.parse(value).map(field::display).orElse(value))
                            .toList())));
        }
        parts.add(part(
                Message.of("import.target.DESCRIPTION").text(),
                item.description().source()));
        parts.add(part(
                Message.of("import.target.IMAGE_URL").text(),
                String.join("\n", item.refs().all())));
        parts.add(part(
                Message.of("item.pictures").text(),
                item.pictures().stream()
                        .map(shown -> Stream.of(
                                        shown.picture().name()
                                                + "↻".repeat(shown.picture().turns()),
                                        shown.isPrivate() ? Visibility.STAFF.label() : "",
                                        shown.caption(),
                                        shown.alt())
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining(" · ")))
                        .collect(Collectors.joining("\n"))));
        parts.add(part(
                Message.of("history.state").text(),
                (item.trashed() ? Scope.TRASH : item.published() ? Scope.PUBLISHED : Scope.HIDDEN).label()));
        return parts;
    }

    private static Difference part(String label, String value) {
        return new Difference(label, value, value);
    }
}
