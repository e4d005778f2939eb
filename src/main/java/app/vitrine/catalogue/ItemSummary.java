package app.vitrine.catalogue;

import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.value.Availability;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.http.Address;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An item as a card, a table row or its page shows it. It cannot hold what its collection's reader may not see.
 *
 * @param values in lists, only those of the fields that are shown on cards
 * @param pictures in lists, only the cover
 */
public record ItemSummary(
        long id,
        CollectionDefinition collection,
        List<String> makers,
        String name,
        boolean published,
        boolean trashed,
        PictureRefs refs,
        ItemValues values,
        List<ItemPicture> pictures) {

    private static final int BRIEF_LENGTH = 60;

    public ItemSummary {
        values = values.readableIn(collection);
        refs = collection.reader().readable(refs, pictures);
        pictures = collection.reader().readable(pictures);
    }

    /** A field, and this item's value for it as readers see it. */
    public record Fact(FieldDefinition field, String value) {
        /** The value for a card, with the label only where the value would be unclear without it. */
        public String brief() {
            return (field.valueType().needsLabel(field) ? field.label() + ": " : "")
                    + Text.shorten(Text.line(value), BRIEF_LENGTH);
        }
    }

    /** The makers' names as one text. */
    public String maker() {
        return ValueLists.join(makers);
    }

    /** What a heading puts before the name: the maker, in a collection whose titles lead with it. */
    public String lead() {
        return collection.leadsWithMaker() ? maker() : "";
    }

    /** The maker, in a collection whose titles lead with the name. */
    public String byline() {
        return collection.leadsWithMaker() ? "" : maker();
    }

    /** The name as it follows the {@link #lead}. */
    public String afterLead() {
        return Titles.afterMaker(lead(), name);
    }

    /** An item as it would be read if it were stored under this id. */
    public static ItemSummary of(long id, CollectionDefinition collection, Item item) {
        return new ItemSummary(
                id,
                collection,
                item.makers(),
                item.name(),
                item.published(),
                item.trashed(),
                item.refs(),
                item.values(),
                item.pictures());
    }

    public String title() {
        return collection.settings().titles().of(maker(), name);
    }

    /** The picture on its card: the first that is not private. */
    public @Nullable ItemPicture cover() {
        return pictures.stream().filter(shown -> !shown.isPrivate()).findFirst().orElse(null);
    }

    /** The linked pictures that pages show, which is only while it has no cover of its own. */
    public List<String> linkedPictures() {
        return cover() == null ? withoutSources(refs.showableUrls()) : List.of();
    }

    /** The files that it names and does not have yet. */
    public List<String> awaitedFiles() {
        return withoutSources(refs.files());
    }

    /**
     * The addresses that have no copy here. None if its pictures came another way, as those replace the linked ones.
     */
    public List<String> uncopiedUrls() {
        List<String> uncopied = withoutSources(refs.urls());
        return cover() == null || uncopied.size() < refs.urls().size() ? uncopied : List.of();
    }

    private List<String> withoutSources(List<String> named) {
        return named.stream()
                .filter(ref ->
                        pictures.stream().noneMatch(picture -> picture.source().equals(ref)))
                .toList();
    }

    /** The alt text, or the item's title if there is none. */
    public String altOf(ItemPicture picture) {
        return picture.alt().isEmpty() ? title() : picture.alt();
    }

    /** Whether visitors find it in lists and searches. */
    public boolean listed() {
        return published && !trashed && (collection.settings().sold().listed() || availability() != Availability.SOLD);
    }

    /** Null in a collection that does not sell. */
    public @Nullable Availability availability() {
        return values.availabilityIn(collection);
    }

    public String path() {
        return collection.path() + "/" + id;
    }

    public String adminPath() {
        return collection.adminPath() + "/" + id;
    }

    /** The list of all items by the same maker. */
    public String makerPath(String maker) {
        return collection.path() + "?maker=" + Address.encode(maker);
    }

    /** The fields that have a value, in the collection's order. */
    public List<Fact> facts() {
        return collection.fields().stream()
                .map(this::fact)
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }

    public List<Fact> cardFacts() {
        return collection.cardFields().stream()
                .map(this::fact)
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }

    public Fact fact(FieldDefinition field) {
        return new Fact(field, values.display(field));
    }

    /** Its collection and its card's values, for a list of results from anywhere. */
    public String origin() {
        return Stream.concat(
                        Stream.concat(
                                Stream.of(collection.labels().items()),
                                Stream.ofNullable(availability())
                                        .filter(state -> state != Availability.AVAILABLE)
                                        .map(Availability::label)),
                        cardFacts().stream().map(Fact::brief))
                .collect(Collectors.joining(" · "));
    }

    public boolean hasPicture() {
        return cover() != null || !linkedPictures().isEmpty();
    }
}
