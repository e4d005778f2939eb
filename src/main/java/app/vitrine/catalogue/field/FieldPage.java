package app.vitrine.catalogue.field;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.catalogue.type.FieldOption;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.database.Versioned;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.Form;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The one form that adds and changes a field. A change that would lose values shows them first. */
@Named
@RequestScoped
@Route(
        path = {"/admin/collections/{id}/fields/new", "/admin/collections/{id}/fields/{field}"},
        view = "/admin/collections/field.xhtml")
public class FieldPage extends EditPage {
    @Inject
    private CollectionService collections;

    @Inject
    private FieldService fields;

    @Inject
    private Exchange exchange;

    private final Map<FieldOption, Boolean> options = new EnumMap<>(FieldOption.class);
    private CollectionDefinition collection;
    private @Nullable FieldDefinition field;
    private @Nullable ValueLoss loss;
    private String label = "";
    private FieldType type = FieldType.TEXT;
    private Visibility audience = Visibility.PUBLIC;
    private String unit = "";
    private String choices = "";
    private String minimum = "";
    private String maximum = "";

    @Override
    public void load(Address address) {
        collection = collections.get(address.id());
        if (address.has("field")) {
            Versioned<FieldDefinition> stored = fields.get(collection, Address.parseId(address.variable("field")));
            field = stored.value();
            setVersion(stored.version());
            label = field.label();
            type = field.type();
            audience = field.audience();
            unit = field.unit();
            choices = String.join("\n", field.choices());
            minimum = field.minimum();
            maximum = field.maximum();
        }
        for (FieldOption option : getAllOptions()) {
            options.put(option, field != null && field.options().contains(option));
        }
    }

    public void save() {
        Set<FieldOption> ticked = options.keySet().stream()
                .filter(option -> options.getOrDefault(option, false))
                .collect(Collectors.toSet());
        FieldDraft draft = new FieldDraft(label, type, unit, choices, minimum, maximum, ticked).withAudience(audience);
        if (field == null) {
            fields.add(collection.id(), draft);
            exchange.redirect(collection.designPath(), Message.of("notice.added", draft.label()));
            return;
        }
        loss = fields.update(collection.id(), field.id(), getVersion(), draft, decision(exchange.form()))
                .orElse(null);
        if (loss == null) {
            long outside = fields.countOutOfBounds(collection, field.id());
            exchange.redirect(
                    collection.designPath(),
                    Message.of(outside == 0 ? "notice.saved" : "field.savedOutOfBounds", draft.label(), outside));
        }
    }

    private static ValueLoss.Decision decision(Form form) {
        List<String> shown = form.values("ref-was");
        Map<String, String> replacements = new HashMap<>();
        for (int i = 0; i < shown.size(); i++) {
            replacements.put(shown.get(i), form.value("becomes-" + i));
        }
        // The checkbox's value is the number of lost values that the admin saw and accepted.
        String accepted = form.value("ref-accept");
        return new ValueLoss.Decision(replacements, accepted.isEmpty() ? 0 : Address.parseId(accepted));
    }

    public List<FieldType> getTypes() {
        return List.of(FieldType.values());
    }

    /** Those that are ticked. The others say who sees the field. */
    public List<FieldOption> getAllOptions() {
        return List.of(FieldOption.REQUIRED, FieldOption.ON_CARDS, FieldOption.FILTER);
    }

    public List<Visibility> getAudiences() {
        return List.of(Visibility.values());
    }

    public Visibility getAudience() {
        return audience;
    }

    public void setAudience(Visibility audience) {
        this.audience = audience;
    }

    public CollectionDefinition getCollection() {
        return collection;
    }

    public @Nullable FieldDefinition getField() {
        return field;
    }

    public @Nullable ValueLoss getLoss() {
        return loss;
    }

    public Map<FieldOption, Boolean> getOptions() {
        return options;
    }

    public String getLabel() {
        return label;
    }

    public void setLabel(String label) {
        this.label = label;
    }

    public FieldType getType() {
        return type;
    }

    public void setType(FieldType type) {
        this.type = type;
    }

    public String getUnit() {
        return unit;
    }

    public void setUnit(String unit) {
        this.unit = unit;
    }

    public String getChoices() {
        return choices;
    }

    public void setChoices(String choices) {
        this.choices = choices;
    }

    public String getMinimum() {
        return minimum;
    }

    public void setMinimum(String minimum) {
        this.minimum = minimum;
    }

    public String getMaximum() {
        return maximum;
    }

    public void setMaximum(String maximum) {
        this.maximum = maximum;
    }
}
