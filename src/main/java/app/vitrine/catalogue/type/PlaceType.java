package app.vitrine.catalogue.type;

import app.vitrine.catalogue.type.value.Place;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Message;
import java.text.NumberFormat;
import java.util.List;
import java.util.Optional;

/** A {@link Place}. */
final class PlaceType implements ValueType {
    private static final int SHOWN_DECIMALS = 4;

    @Override
    public Optional<String> parse(FieldDefinition field, String typed) {
        return Place.parse(typed).map(Place::text);
    }

    @Override
    public String display(FieldDefinition field, String value) {
        Place place = Place.parse(value).orElseThrow();
        NumberFormat format = NumberFormat.getInstance(Language.current().locale());
        format.setMaximumFractionDigits(SHOWN_DECIMALS);
        return Message.of(
                        "format.place",
                        format.format(place.latitude().abs()),
                        place.latitude().signum(),
                        format.format(place.longitude().abs()),
                        place.longitude().signum())
                .text();
    }

    @Override
    public String searchText(FieldDefinition field, String displayed) {
        return "";
    }

    @Override
    public Object sortKey(String value) {
        return value;
    }

    @Override
    public Filtering filtering() {
        return Filtering.NONE;
    }

    @Override
    public Object toJson(List<String> values) {
        return Place.parse(values.get(0)).orElseThrow();
    }

    @Override
    public CellSyntax cellSyntax() {
        return CellSyntax.PLACE;
    }

    @Override
    public String getHint() {
        return Message.of("value.hint.PLACE").text();
    }
}
