package app.vitrine.catalogue.type;

import app.vitrine.account.Visibility;
import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;
import java.util.Set;

/** What can be switched on for a field. */
public enum FieldOption implements Labelled {
    REQUIRED,
    ON_CARDS,
    FILTER,
    MEMBERS,
    PRIVATE;

    static Visibility audienceIn(Set<FieldOption> options) {
        return options.contains(PRIVATE)
                ? Visibility.STAFF
                : options.contains(MEMBERS) ? Visibility.MEMBERS : Visibility.PUBLIC;
    }

    /** The name of its tick box, and of its problems. */
    public String inputName() {
        return "ref-" + name();
    }

    @Override
    public String label() {
        return Message.of("field.option." + name()).text();
    }
}
