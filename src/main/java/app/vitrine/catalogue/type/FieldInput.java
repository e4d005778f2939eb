package app.vitrine.catalogue.type;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.SelectOption;
import app.vitrine.platform.web.form.Form;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field's control in a form: one text, or for several choices the ticked ones. */
public class FieldInput {
    private final FieldDefinition field;
    private final List<String> stored;
    private final List<String> suggestions;
    private String text;
    private List<String> chosen;

    public FieldInput(FieldDefinition field, List<String> stored, List<String> suggestions) {
        this.field = field;
        this.stored = stored;
        this.suggestions = suggestions;
        text = field.valueType()
                .toForm(ValueLists.join(stored.isEmpty() ? field.valueType().whenEmpty() : stored));
        chosen = new ArrayList<>(stored);
    }

    public List<String> typed() {
        ValueType type = field.valueType();
        return type.isMultiple() && type.hasChoices() ? chosen : type.split(type.fromForm(field, text), stored);
    }

    /** The field may have held several choices when the form was opened. Faces would keep only the first. */
    public void requireRoomFor(Form form) {
        List<String> sent = form.values(field.inputName());
        new Problems()
                .addIf(
                        sent.size() > 1 && field.type() != FieldType.CHOICES,
                        field.inputName(),
                        Message.of("item.fieldChanged", String.join(", ", sent)))
                .throwIfAny();
    }

    public List<SelectOption> getOptions() {
        return field.valueType().options(field).stream()
                .map(value -> new SelectOption(value, field.display(value)))
                .toList();
    }

    public List<String> getSuggestions() {
        return suggestions;
    }

    public FieldDefinition getField() {
        return field;
    }

    public String getText() {
        return text;
    }

    /** Faces gives null for a select's empty option. */
    public void setText(@Nullable String text) {
        this.text = requireNonNullElse(text, "");
    }

    public List<String> getChosen() {
        return chosen;
    }

    public void setChosen(List<String> chosen) {
        this.chosen = chosen;
    }
}
