package app.vitrine.api;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.catalogue.type.FieldOption;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A field, as it is sent and received. Its type and options are the lower-case names of their constants. */
public record FieldJson(
        @Nullable String slug,
        @Nullable String label,
        @Nullable String type,
        @Nullable String unit,
        @Nullable List<String> choices,
        @Nullable String minimum,
        @Nullable String maximum,
        @Nullable List<String> options) {
    static FieldJson of(FieldDefinition field) {
        return new FieldJson(
                field.slug(),
                field.label(),
                Constants.name(field.type()),
                field.unit(),
                field.choices(),
                field.minimum(),
                field.maximum(),
                field.options().stream().sorted().map(Constants::name).toList());
    }

    FieldDraft toDraft() {
        List<String> allChoices = requireNonNullElse(choices, List.of());
        List<String> allOptions = requireNonNullElse(options, List.of());
        return new FieldDraft(
                requireNonNullElse(label, ""),
                Constants.parseOr(FieldType.TEXT, type, "type"),
                requireNonNullElse(unit, ""),
                allChoices.stream().filter(Objects::nonNull).map(Text::line).collect(Collectors.joining("\n")),
                requireNonNullElse(minimum, ""),
                requireNonNullElse(maximum, ""),
                allOptions.stream()
                        .map(option -> Constants.parse(FieldOption.class, option, "options"))
                        .collect(Collectors.toSet()));
    }
}
