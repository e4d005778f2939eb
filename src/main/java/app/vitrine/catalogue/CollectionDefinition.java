package app.vitrine.catalogue;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.presentation.Presentation;
import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.http.Address;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A collection as one {@link Reader} may see it: it has only their fields, and items that are read through it hold
 * nothing else. It can be narrowed to a wider audience's view, and never the other way.
 */
public record CollectionDefinition(
        long id,
        long version,
        String slug,
        CollectionLabels labels,
        CollectionSettings settings,
        Presentation presentation,
        Reader reader,
        List<FieldDefinition> fields) {
    static final String AVAILABILITY = "availability";

    /** The query parameter with which staff see a page as a "visitor" or a "member" does. */
    public static final String PREVIEW = "_as";

    public CollectionDefinition {
        fields = fields.stream().filter(field -> reader.sees(field.audience())).toList();
    }
    /** One that is not stored. */
    public CollectionDefinition(CollectionLabels labels, CollectionSettings settings, List<FieldDefinition> fields) {
        this(0, 0, "", labels, settings, Presentation.DEFAULT, Reader.STAFF, fields);
    }

    /** The query parameter that picks a view. A field may have had the usual name first. */
    public String viewParameter() {
        return field("view").isPresent() ? "_view" : "view";
    }

    /** The query parameter of a field's filter. Availability has one name, unless another field had that first. */
    public String parameterOf(FieldDefinition field) {
        return field.type() == FieldType.AVAILABILITY && field(AVAILABILITY).isEmpty() ? AVAILABILITY : field.slug();
    }

    /** The public field that says which items are sold, in a collection that sells. */
    public Optional<FieldDefinition> availabilityField() {
        return fields.stream()
                .filter(field -> field.type() == FieldType.AVAILABILITY && field.isPublic())
                .findFirst();
    }

    public boolean sells() {
        return availabilityField().isPresent();
    }

    /** The money field that offers name as the price: the one on cards, or else the first. Never a private one. */
    public Optional<FieldDefinition> priceField() {
        return fields.stream()
                .filter(field -> field.type() == FieldType.MONEY && !field.isPrivate())
                .min(Comparator.comparing(field -> !field.onCards()));
    }

    /** Whether sold items have no value in this field for the reader. */
    public boolean concealsWhenSold(FieldDefinition field) {
        return !reader.isStaff() && !settings.sold().priced() && field.type() == FieldType.MONEY && sells();
    }

    /** The condition that a column holds the id of an item that is not sold. */
    public Sql isUnsold(String column) {
        return Sql.of(
                column + " not in (select item_id from item_value where field_id = ? and sort_value = 'sold')",
                availabilityField().map(FieldDefinition::id).orElse(0L));
    }

    /** The condition that visitors find the item {@code i} in lists and searches. */
    public Sql isListed() {
        Sql published = Sql.of(Reader.PUBLISHED);
        return settings.sold().listed() ? published : published.add("and").add(isUnsold("i.id"));
    }

    /** The field that maps show. */
    public Optional<FieldDefinition> placeField() {
        return fields.stream().filter(field -> field.type() == FieldType.PLACE).findFirst();
    }

    public boolean isPublic() {
        return settings.visibility() == Visibility.PUBLIC;
    }

    public boolean hasMakers() {
        return settings.titles() != Titles.NO_MAKERS;
    }

    public boolean leadsWithMaker() {
        return settings.titles() == Titles.MAKER_FIRST;
    }

    public String titleOf(ItemDraft draft) {
        return settings.titles().of(draft.maker(), draft.name());
    }

    public String titleOf(Item item) {
        return settings.titles().of(item.maker(), item.name());
    }

    public String path() {
        return "/catalogue/" + Address.encode(slug);
    }

    public String adminPath() {
        return "/admin" + path();
    }

    public String makersPath() {
        return adminPath() + "/makers";
    }

    public String termsPath(FieldDefinition field) {
        return adminPath() + "/terms/" + Address.encode(field.slug());
    }

    public String trayPath() {
        return adminPath() + "/tray";
    }

    public String importPath() {
        return "/admin/imports?collection=" + Address.encode(slug);
    }

    /** The admin page for its labels and fields. */
    public String designPath() {
        return "/admin/collections/" + id;
    }

    /** Without the availability, which is a badge. */
    public List<FieldDefinition> cardFields() {
        return fields.stream()
                .filter(field -> field.onCards() && !availabilityField().equals(Optional.of(field)))
                .toList();
    }

    public List<FieldDefinition> termFields() {
        return fields.stream().filter(field -> field.type() == FieldType.TERMS).toList();
    }

    public Optional<FieldDefinition> field(String fieldSlug) {
        return fields.stream().filter(field -> field.slug().equals(fieldSlug)).findFirst();
    }

    public boolean showsDescription() {
        return reader.sees(settings.descriptionVisibility());
    }

    /** As this audience sees it, if that is less. */
    public CollectionDefinition seenBy(Visibility audience) {
        return withReader(reader.narrowedTo(audience, audience == Visibility.STAFF));
    }

    /** As the public site shows it to the reader. Even staff see only what members do there, as others may look on. */
    public CollectionDefinition onSite() {
        return seenBy(Visibility.MEMBERS);
    }

    /** The same for one of the collection's own pages, where staff can open hidden items and ask for a preview. */
    public CollectionDefinition onSite(Address address) {
        // A collection that is not published yet is shown as visitors will see it.
        String preview = address.parameter(PREVIEW);
        boolean asVisitor = preview.isEmpty() ? settings.visibility() == Visibility.STAFF : preview.equals("visitor");
        return withReader(reader.narrowedTo(asVisitor ? Visibility.PUBLIC : Visibility.MEMBERS, true));
    }

    private CollectionDefinition withReader(Reader other) {
        return new CollectionDefinition(id, version, slug, labels, settings, presentation, other, fields);
    }

    public CollectionDefinition withFields(List<FieldDefinition> others) {
        return new CollectionDefinition(id, version, slug, labels, settings, presentation, reader, others);
    }

    /** Validates a draft and returns the values to store. Throws {@link InvalidException} with all errors. */
    ItemValues accept(ItemDraft draft) {
        Problems problems = draft.check()
                .addIf(draft.name().isEmpty(), "name", Message.of("form.required", labels.name()))
                .addIf(
                        settings.makerRequired() && draft.makers().isEmpty(),
                        "maker",
                        Message.of("form.required", labels.maker()));
        Map<Long, List<String>> values = new HashMap<>();
        fields.forEach(field -> values.put(field.id(), field.read(draft.valuesOf(field), problems)));
        problems.throwIfAny();
        return new ItemValues(values);
    }
}
