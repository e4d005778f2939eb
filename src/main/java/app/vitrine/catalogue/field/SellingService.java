package app.vitrine.catalogue.field;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.catalogue.presentation.Presentation;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.catalogue.type.FieldOption;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.Roles;
import app.vitrine.platform.text.Message;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Set;

/**
 * Turns selling on and off. It is on while a collection has a public availability field, so turning it off loses
 * nothing.
 */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class SellingService {
    @Inject
    private CollectionService collections;

    @Inject
    private FieldService fields;

    public CollectionDefinition create(CollectionLabels labels, CollectionSettings settings, boolean sells) {
        return setSelling(collections.create(labels, settings), sells);
    }

    public CollectionDefinition update(
            long id,
            long version,
            CollectionLabels labels,
            CollectionSettings settings,
            Presentation presentation,
            boolean sells) {
        collections.update(id, version, labels, settings, presentation);
        return setSelling(collections.get(id), sells);
    }

    private CollectionDefinition setSelling(CollectionDefinition collection, boolean sells) {
        if (sells != collection.sells()) {
            collection.fields().stream()
                    .filter(field -> field.type() == FieldType.AVAILABILITY)
                    .findFirst()
                    .ifPresentOrElse(
                            field -> fields.setAudience(
                                    collection.id(), field.id(), sells ? Visibility.PUBLIC : Visibility.STAFF),
                            () -> addField(collection));
        }
        return collections.get(collection.id());
    }

    private void addField(CollectionDefinition collection) {
        String usual = FieldType.AVAILABILITY.label();
        boolean taken =
                collection.fields().stream().anyMatch(field -> field.label().equalsIgnoreCase(usual));
        fields.add(
                collection.id(),
                new FieldDraft(
                        taken ? Message.of("selling.otherLabel").text() : usual,
                        FieldType.AVAILABILITY,
                        "",
                        "",
                        "",
                        "",
                        Set.of(FieldOption.FILTER)));
    }
}
