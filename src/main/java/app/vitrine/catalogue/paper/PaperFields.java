package app.vitrine.catalogue.paper;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.catalogue.type.value.Availability;
import app.vitrine.platform.text.Markdown;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.http.Address;
import java.util.List;
import java.util.Optional;

/**
 * The fields that a printed page can show, and those that it does. Its parameters start with an underscore, as no
 * field's slug can.
 */
public record PaperFields(List<FieldDefinition> offered, List<FieldDefinition> chosen) {
    static final String PARAMETER = "_field";

    /** The {@code usual} ones, until the form has been sent. It always sends a "-", so that none can be chosen too. */
    static PaperFields of(CollectionDefinition collection, Address address, List<FieldDefinition> usual) {
        List<String> slugs = address.parameters(PARAMETER);
        return new PaperFields(
                collection.fields(),
                collection.fields().stream()
                        .filter(field -> slugs.isEmpty() ? usual.contains(field) : slugs.contains(field.slug()))
                        .toList());
    }

    /** An item's values in the chosen fields, leaving out the empty ones. */
    public List<ItemSummary.Fact> factsOf(ItemSummary item) {
        return chosen.stream()
                .map(field -> new ItemSummary.Fact(field, valueOf(item, field)))
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }

    /** The start of an item's description. Paper is handed round, so one that is not for everyone stays off it. */
    String textOf(ItemDetail item, int length) {
        return item.summary().collection().settings().descriptionVisibility() == Visibility.PUBLIC
                ? Text.shorten(Markdown.plainText(item.descriptionHtml()), length)
                : "";
    }

    /** An item that is hidden or in the trash is not on offer, so it is never called available. */
    public String valueOf(ItemSummary item, FieldDefinition field) {
        boolean withheld = item.availability() == Availability.AVAILABLE && !item.listed();
        return withheld && field.type() == FieldType.AVAILABILITY
                ? ""
                : item.values().display(field);
    }

    /** "Sold" or "Reserved", where a price would otherwise be printed without it. */
    Optional<String> saleMarkOf(ItemSummary item) {
        return Optional.ofNullable(item.availability())
                .filter(state -> state != Availability.AVAILABLE)
                .filter(state -> shows(FieldType.MONEY) && !shows(FieldType.AVAILABILITY))
                .map(Availability::label);
    }

    private boolean shows(FieldType type) {
        return chosen.stream().anyMatch(field -> field.type() == type);
    }
}
