package app.vitrine.catalogue.type;

import app.vitrine.catalogue.type.value.Availability;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An {@link Availability}. A collection sells if it has a public field of this type. */
final class AvailabilityType implements ValueType {
    @Override
    public Optional<String> parse(FieldDefinition field, String typed) {
        return Availability.named(typed).map(Availability::value);
    }

    @Override
    public List<String> whenEmpty() {
        return List.of(Availability.AVAILABLE.value());
    }

    @Override
    public String display(FieldDefinition field, String value) {
        return Availability.named(value).orElseThrow().label();
    }

    @Override
    public String searchText(FieldDefinition field, String displayed) {
        return "";
    }

    @Override
    public String getControl() {
        return "select";
    }

    @Override
    public List<String> options(FieldDefinition field) {
        return Stream.of(Availability.values()).map(Availability::value).toList();
    }
}
