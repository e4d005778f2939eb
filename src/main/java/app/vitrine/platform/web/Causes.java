package app.vitrine.platform.web;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Faces, the expression language and EJB each wrap what is thrown through them. */
public final class Causes {
    private Causes() {}

    public static <T extends Throwable> Optional<T> find(Throwable thrown, Class<T> type) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
