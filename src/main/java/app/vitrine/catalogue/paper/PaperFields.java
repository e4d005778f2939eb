package app.vitrine.catalogue.paper;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.web.http.Address;
import java.util.List;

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
                .map(item::fact)
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }
}
