package app.vitrine.transfer.items.plan;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.catalogue.type.FieldDraft;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A collection's labels and fields, as an export with files carries them. It is JSON, so the names must not change. */
public record CollectionDesign(
        CollectionLabels labels,
        boolean makerRequired,
        @Nullable Visibility visibility,
        @Nullable Visibility descriptionVisibility,
        @Nullable Titles titles,
        @Nullable Boolean enquiries,
        CollectionSettings.@Nullable SoldItems sold,
        List<FieldDraft> fields) {

    public static CollectionDesign of(CollectionDefinition collection) {
        return new CollectionDesign(
                collection.labels(),
                collection.settings().makerRequired(),
                collection.settings().visibility(),
                collection.settings().descriptionVisibility(),
                collection.settings().titles(),
                collection.settings().enquiries(),
                collection.settings().sold(),
                collection.fields().stream().map(FieldDraft::of).toList());
    }

    CollectionSettings settings() {
        return new CollectionSettings(
                requireNonNullElse(visibility, Visibility.PUBLIC),
                requireNonNullElse(descriptionVisibility, Visibility.PUBLIC),
                requireNonNullElse(titles, Titles.MAKER_FIRST),
                makerRequired,
                requireNonNullElse(enquiries, false),
                requireNonNullElse(sold, CollectionSettings.DEFAULT.sold()));
    }

    /** Whether the fields that both have are of the same type, and they and the description for the same audience. */
    public boolean agreesWith(CollectionDefinition collection) {
        return settings().descriptionVisibility() == collection.settings().descriptionVisibility()
                && collection.fields().stream()
                        .allMatch(field -> fields.stream()
                                .filter(own -> own.label().equals(field.label()))
                                .allMatch(own -> own.type() == field.type() && own.audience() == field.audience()));
    }
}
