package app.vitrine.catalogue.field;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.platform.text.Message;
import java.util.ArrayList;
import java.util.List;

/** What one audience sees of a collection, in words. They come from the very view that the audience gets. */
public record WhoSeesWhat(Visibility audience, String text) {
    /** Each says what it sees beyond the one before. */
    static List<WhoSeesWhat> in(CollectionDefinition collection) {
        List<WhoSeesWhat> lines = new ArrayList<>();
        List<String> before = List.of();
        for (Visibility audience : Visibility.values()) {
            List<String> parts = audience.isWithin(collection.settings().visibility())
                    ? parts(collection.seenBy(audience))
                    : List.of();
            List<String> more = new ArrayList<>(parts);
            more.removeAll(before);
            String key = parts.isEmpty()
                    ? "sees.nothing"
                    : more.isEmpty() ? "sees.same" : before.isEmpty() ? "sees.these" : "sees.also";
            lines.add(new WhoSeesWhat(
                    audience, Message.of(key, String.join(", ", more)).text()));
            before = parts;
        }
        return lines;
    }

    private static List<String> parts(CollectionDefinition seen) {
        List<String> parts = new ArrayList<>(List.of(seen.labels().name()));
        if (seen.hasMakers()) {
            parts.add(seen.labels().maker());
        }
        parts.add(Message.of("item.pictures").text());
        if (seen.showsDescription()) {
            parts.add(Message.of("item.description").text());
        }
        seen.fields().forEach(field -> parts.add(field.label()));
        if (seen.reader().isStaff()) {
            parts.add(Message.of("sees.hidden").text());
        }
        return parts;
    }
}
