package app.vitrine.catalogue.type;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;

/** The registry of field types. The names are stored; all behaviour is in each type's {@link ValueType}. */
public enum FieldType implements Labelled {
    TEXT(new TextType()),
    LONG_TEXT(new LongTextType()),
    WHOLE_NUMBER(new WholeNumberType()),
    YEAR(new YearType()),
    DECIMAL(new DecimalType()),
    MONEY(new MoneyType()),
    DATE(new DateType()),
    YES_NO(new YesNoType()),
    CHOICE(new ChoiceType()),
    CHOICES(new ChoicesType()),
    LINK(new LinkType()),
    TERMS(new TermsType()),
    PERIOD(new PeriodType()),
    PLACE(new PlaceType()),
    AVAILABILITY(new AvailabilityType());

    @SuppressWarnings("ImmutableEnumChecker") // Value types have no state.
    private final ValueType valueType;

    FieldType(ValueType valueType) {
        this.valueType = valueType;
    }

    public ValueType valueType() {
        return valueType;
    }

    public boolean isOrdered() {
        return valueType.filtering() == ValueType.Filtering.RANGE;
    }

    /** Whether it is filtered by two bounds. */
    public boolean isRanged() {
        return isOrdered() || valueType.filtering() == ValueType.Filtering.SPAN;
    }

    public boolean isFilterable() {
        return valueType.filtering() != ValueType.Filtering.NONE;
    }

    public boolean isCounted() {
        return valueType.filtering() == ValueType.Filtering.VALUES;
    }

    /** Which of the optional settings apply, for the style sheet of the field's form. */
    public String settings() {
        return (valueType.hasUnit() ? "unit " : "")
                + (valueType.hasChoices() ? "choices " : "")
                + (isOrdered() ? "bounds" : "");
    }

    @Override
    public String label() {
        return Message.of("field.type." + name()).text();
    }
}
