package app.vitrine.catalogue;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.presentation.About;
import app.vitrine.catalogue.presentation.AboutColumns;
import app.vitrine.catalogue.presentation.Presentation;
import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.database.VersionedEntity;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Slugs;
import app.vitrine.platform.text.TextKeys;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A collection of items, with its labels and fields. The name avoids a clash with {@code java.util.Collection}. */
@Entity
@Table(name = "collection")
public class ItemCollection extends VersionedEntity {
    public static final int MAX_FIELDS = 200;

    /** The query parameters of a list, which no field may take as its slug. */
    private static final Set<String> RESERVED_SLUGS =
            Set.of("q", "page", "sort", "show", "id", "find", "maker", "name", "added", "relevance");

    private String slug;

    @Column(name = "items_word")
    private String itemsWord;

    @Column(name = "item_word")
    private String itemWord;

    @Column(name = "makers_word")
    private String makersWord;

    @Column(name = "maker_word")
    private String makerWord;

    @Column(name = "name_word")
    private String nameWord;

    @Column(name = "maker_required")
    private boolean makerRequired;

    @Enumerated(EnumType.STRING)
    private Visibility visibility;

    @Enumerated(EnumType.STRING)
    @Column(name = "description_visibility")
    private Visibility descriptionVisibility;

    @Enumerated(EnumType.STRING)
    private Titles titles;

    @Enumerated(EnumType.STRING)
    @Column(name = "list_view")
    private Presentation.View view = Presentation.View.AUTOMATIC;

    private boolean enquiries;

    @Column(name = "sold_listed")
    private boolean soldListed;

    @Column(name = "sold_priced")
    private boolean soldPriced;

    @Embedded
    private AboutColumns about = new AboutColumns(About.NONE);

    @OneToMany(mappedBy = "collection", cascade = CascadeType.ALL, orphanRemoval = true)
    private List<Field> fields = new ArrayList<>();

    protected ItemCollection() {}

    ItemCollection(String slug, CollectionLabels labels, CollectionSettings settings) {
        this.slug = slug;
        change(labels, settings);
    }

    final void change(CollectionLabels labels, CollectionSettings settings) {
        itemsWord = labels.items();
        itemWord = labels.item();
        makersWord = labels.makers();
        makerWord = labels.maker();
        nameWord = labels.name();
        makerRequired = settings.makerRequired();
        visibility = settings.visibility();
        descriptionVisibility = settings.descriptionVisibility();
        titles = settings.titles();
        enquiries = settings.enquiries();
        soldListed = settings.sold().listed();
        soldPriced = settings.sold().priced();
    }

    void present(Presentation presentation) {
        view = presentation.view();
        about = new AboutColumns(presentation.about());
    }

    /** Appends a field. Its slug is made from its label now, and never changes. */
    public Field addField(FieldDraft draft) {
        if (fields.size() >= MAX_FIELDS) {
            throw new InvalidException(Message.of("field.tooMany", MAX_FIELDS));
        }
        String fieldSlug = Slugs.unique(
                draft.label(),
                "field",
                taken -> RESERVED_SLUGS.contains(taken)
                        || (taken.equals(CollectionDefinition.AVAILABILITY) && hasAvailabilityBesides(null))
                        || fields.stream().anyMatch(field -> field.slug().equals(taken)));
        int position = fields.stream().mapToInt(Field::position).max().orElse(0) + 1;
        Field field = new Field(this, position, draft.define(0, fieldSlug, checkLabel(draft, null)));
        fields.add(field);
        return field;
    }

    /** What the field would become. Throws {@link InvalidException} if the draft breaks a rule. */
    public FieldDefinition redefine(Field field, FieldDraft draft) {
        return draft.define(field.id(), field.slug(), checkLabel(draft, field));
    }

    public void removeField(Field field) {
        fields.remove(field);
    }

    public Field field(long fieldId) {
        return fields.stream()
                .filter(field -> field.id() == fieldId)
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    public CollectionDefinition definition() {
        CollectionLabels labels = new CollectionLabels(itemsWord, itemWord, makersWord, makerWord, nameWord);
        return new CollectionDefinition(
                id(),
                version(),
                slug,
                labels,
                new CollectionSettings(
                        visibility,
                        descriptionVisibility,
                        titles,
                        makerRequired,
                        enquiries,
                        new CollectionSettings.SoldItems(soldListed, soldPriced)),
                new Presentation(about.value(), view),
                Reader.STAFF,
                fields.stream()
                        .sorted(Comparator.comparing(Field::position))
                        .map(Field::definition)
                        .toList());
    }

    private Problems checkLabel(FieldDraft draft, @Nullable Field edited) {
        boolean taken = Stream.concat(
                        Stream.of(makerWord, nameWord),
                        fields.stream().filter(other -> !other.equals(edited)).map(Field::label))
                .map(TextKeys::identity)
                .anyMatch(TextKeys.identity(draft.label())::equals);
        return new Problems()
                .addIf(taken, "label", Message.of("field.label.taken"))
                .addIf(
                        draft.type() == FieldType.AVAILABILITY && hasAvailabilityBesides(edited),
                        "type",
                        Message.of("field.availability.twice"));
    }

    private boolean hasAvailabilityBesides(@Nullable Field edited) {
        return fields.stream()
                .anyMatch(field -> !field.equals(edited) && field.definition().type() == FieldType.AVAILABILITY);
    }
}
