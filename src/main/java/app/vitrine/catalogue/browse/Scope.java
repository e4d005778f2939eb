package app.vitrine.catalogue.browse;

import app.vitrine.catalogue.ItemRows;
import app.vitrine.catalogue.Reader;
import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.http.Address;
import java.util.List;
import java.util.Locale;

/** Which of a collection's items a list is drawn from. All but the first are for the admin area. */
public enum Scope implements Labelled {
    PUBLIC(Reader.PUBLISHED),
    ALL("i.trashed = 0"),
    PUBLISHED(Reader.PUBLISHED),
    HIDDEN("i.trashed = 0 and i.published = 0"),
    NO_PICTURE("i.trashed = 0 and not " + Scope.HAS_PICTURE),
    TRASH("i.trashed = 1");

    public static final List<Scope> ADMIN = List.of(ALL, PUBLISHED, HIDDEN, NO_PICTURE, TRASH);

    static final String HAS_PICTURE = "(i.image_url <> '' or exists (" + ItemRows.PUBLIC_PICTURES + " item_id = i.id))";

    private final String condition;

    Scope(String condition) {
        this.condition = condition;
    }

    /** The admin area's scope that {@code ?show=} names. */
    public static Scope shownAt(Address address) {
        return ADMIN.stream()
                .filter(scope -> scope.parameter().equals(address.parameter("show")))
                .findFirst()
                .orElse(ALL);
    }

    public String parameter() {
        return name().toLowerCase(Locale.ROOT);
    }

    String condition() {
        return condition;
    }

    @Override
    public String label() {
        return Message.of("scope." + name()).text();
    }
}
