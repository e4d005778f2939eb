package app.vitrine.catalogue.type;

import app.vitrine.account.Visibility;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.TextKeys;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A field as it was typed. What its type has no use for is ignored.
 *
 * @param choices one on each line
 */
public record FieldDraft(
        @NotBlank(message = "field.label.missing") @Size(max = FieldDraft.MAX_LABEL_LENGTH, message = "form.tooLong")
        String label,

        FieldType type,
        @Size(max = 12, message = "form.tooLong") String unit,
        String choices,
        String minimum,
        String maximum,
        Set<FieldOption> options) {

    public static final int MAX_LABEL_LENGTH = 60;
    public static final int MAX_CHOICES = 500;
    public static final int MAX_CHOICE_LENGTH = 100;

    public FieldDraft {
        label = Text.line(label);
        unit = type.valueType().hasUnit() ? Text.line(unit) : "";
        choices = type.valueType().hasChoices() ? Text.block(choices) : "";
        minimum = type.isOrdered() ? Text.line(minimum) : "";
        maximum = type.isOrdered() ? Text.line(maximum) : "";
        boolean forStaff = options.contains(FieldOption.PRIVATE);
        options = options.stream()
                .filter(option -> !forStaff || option != FieldOption.MEMBERS)
                .collect(Collectors.toUnmodifiableSet());
    }

    public FieldDraft withLabel(String other) {
        return new FieldDraft(other, type, unit, choices, minimum, maximum, options);
    }

    public static FieldDraft of(FieldDefinition field) {
        return new FieldDraft(
                field.label(),
                field.type(),
                field.unit(),
                String.join("\n", field.choices()),
                field.minimum(),
                field.maximum(),
                field.options());
    }

    public FieldDraft withOption(FieldOption option, boolean on) {
        Set<FieldOption> others = new HashSet<>(options);
        others.remove(option);
        if (on) {
            others.add(option);
        }
        return new FieldDraft(label, type, unit, choices, minimum, maximum, others);
    }

    public Visibility audience() {
        return FieldOption.audienceIn(options);
    }

    public FieldDraft withAudience(Visibility audience) {
        return withOption(FieldOption.PRIVATE, audience == Visibility.STAFF)
                .withOption(FieldOption.MEMBERS, audience == Visibility.MEMBERS);
    }

    public FieldDraft withChoices(List<String> values) {
        return new FieldDraft(label, type, unit, String.join("\n", values), minimum, maximum, options);
    }

    /** Throws {@link InvalidException} with all that is wrong, the {@code problems} found so far included. */
    public FieldDefinition define(long id, String slug, Problems problems) {
        Set<String> seen = new HashSet<>();
        List<String> list = choices.lines()
                .map(Text::line)
                .filter(choice -> !choice.isEmpty() && seen.add(TextKeys.identity(choice)))
                .toList();
        boolean tooMany =
                list.size() > MAX_CHOICES || list.stream().anyMatch(choice -> choice.length() > MAX_CHOICE_LENGTH);
        boolean unfilterable = options.contains(FieldOption.FILTER) && !type.isFilterable();
        problems.addAll(Problems.in(this))
                .addIf(type.valueType().hasChoices() && list.isEmpty(), "choices", Message.of("field.choices.missing"))
                .addIf(tooMany, "choices", Message.of("field.choices.tooMany", MAX_CHOICES, MAX_CHOICE_LENGTH))
                .addIf(unfilterable, FieldOption.FILTER.inputName(), Message.of("field.filter.impossible"));

        FieldDefinition unbounded = new FieldDefinition(id, slug, label, type, unit, list, "", "", options);
        String least = bound(unbounded, minimum, "minimum", problems);
        String most = bound(unbounded, maximum, "maximum", problems);
        boolean crossed = !least.isEmpty()
                && !most.isEmpty()
                && unbounded.magnitude(least).compareTo(unbounded.magnitude(most)) > 0;
        problems.addIf(crossed, "maximum", Message.of("field.bounds.crossed")).throwIfAny();
        return new FieldDefinition(id, slug, label, type, unit, list, least, most, options);
    }

    private static String bound(FieldDefinition field, String typed, String name, Problems problems) {
        Optional<String> value = typed.isEmpty() ? Optional.of("") : field.parse(typed);
        problems.addIf(value.isEmpty(), name, field.valueType().expectation(field));
        return value.orElse("");
    }
}
