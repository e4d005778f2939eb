package app.vitrine.catalogue;

import app.vitrine.platform.text.Choice;
import app.vitrine.platform.text.Message;

/** What kind of value a field holds. */
public enum FieldType implements Choice {
    TEXT,
    LONG_TEXT,
    WHOLE_NUMBER,
    YEAR,
    DECIMAL,
    MONEY,
    DATE,
    YES_NO,
    CHOICE,
    CHOICES,
    LINK;

    /** Its values have an order of their own, so it can be bounded, and is filtered by a range. */
    public boolean isOrdered() {
        return hasUnit() || this == YEAR || this == DATE;
    }

    /** It is filtered by picking among its values. */
    public boolean isCounted() {
        return hasChoices() || this == TEXT || this == YES_NO;
    }

    public boolean hasUnit() {
        return this == WHOLE_NUMBER || this == DECIMAL || this == MONEY;
    }

    public boolean hasChoices() {
        return this == CHOICE || this == CHOICES;
    }

    @Override
    public String label() {
        return Message.of("field.type." + name()).text();
    }
}
