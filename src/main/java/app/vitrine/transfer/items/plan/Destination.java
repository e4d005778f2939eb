package app.vitrine.transfer.items.plan;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Slugs;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.Vocabulary;
import app.vitrine.transfer.items.survey.Headings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The collection that an import goes into.
 *
 * @param existing null for a new one of that name
 * @param settings those of a new one
 * @param design what the collection was like on the site that exported the file
 */
public record Destination(
        @Nullable CollectionDefinition existing,
        String name,
        @Nullable CollectionDesign design,
        CollectionSettings settings) {
    private static final int MAX_NAME_LENGTH = 36;
    private static final Vocabulary THINGS = new Vocabulary("collection.things");

    public Destination(@Nullable CollectionDefinition existing, String name) {
        this(existing, name, null, existing == null ? CollectionSettings.DEFAULT : existing.settings());
    }

    public static Destination of(CollectionDefinition collection) {
        return new Destination(collection, "");
    }

    /** A new collection that will get this slug, or for a name that is no slug, the nearest to it. */
    public static Destination named(String slug) {
        return new Destination(null, Headings.label(slug.replace('-', ' ')));
    }

    /** The collection that a file is named after, or else a new one for those who may create it. */
    public static Destination guess(String filename, List<CollectionDefinition> collections, boolean mayCreate) {
        String stem = filename.replaceFirst("\\.\\w+$", "").replaceFirst("( \\(\\d+\\)|-rejected)+$", "");
        String slug = Slugs.unique(stem, "items", taken -> false);
        return collections.stream()
                .filter(collection -> collection.slug().equals(slug))
                .findFirst()
                .or(() -> collections.stream().filter(any -> !mayCreate).findFirst())
                .map(Destination::of)
                .orElseGet(() -> named(Text.shorten(stem.isBlank() ? slug : stem, MAX_NAME_LENGTH)
                        .replace("…", "")));
    }

    public Destination with(@Nullable CollectionDesign exported) {
        return new Destination(
                existing, name, exported, existing == null && exported != null ? exported.settings() : settings);
    }

    /** An existing collection stays as it is. */
    public Destination with(Visibility visibility, Titles titles) {
        return existing != null
                ? this
                : new Destination(null, name, design, settings.with(visibility, titles, settings.makerRequired()));
    }

    /** What one item of a new collection is called; empty if the singular of its name will do. */
    String itemWord() {
        List<String> words = Vocabulary.words(name);
        return !words.isEmpty() && THINGS.is(words.get(words.size() - 1))
                ? ""
                : Message.of("catalogue.item").text();
    }

    /** The exported field that a column holds. */
    public Optional<FieldDraft> designOf(String heading) {
        return Stream.ofNullable(design)
                .flatMap(exported -> exported.fields().stream())
                .filter(field -> field.label().equals(heading))
                .findFirst();
    }

    public List<FieldDefinition> fields() {
        return existing == null ? List.of() : existing.fields();
    }
}
