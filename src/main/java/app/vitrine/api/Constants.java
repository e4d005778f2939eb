package app.vitrine.api;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Enum constants as the API spells them: by their names in lower case. */
final class Constants {
    private Constants() {}

    static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Throws {@link InvalidException} for the {@code member} if no constant has that name. */
    static <E extends Enum<E>> E parse(Class<E> type, String sent, String member) {
        List<E> constants = List.of(type.getEnumConstants());
        String all = constants.stream().map(Constants::name).collect(Collectors.joining(", "));
        return constants.stream()
                .filter(constant -> name(constant).equals(sent))
                .findFirst()
                .orElseThrow(() -> new InvalidException(Map.of(member, Message.of("api.oneOf", all))));
    }

    /** The same for a member that may be left out. */
    static <E extends Enum<E>> E parseOr(E fallback, @Nullable String sent, String member) {
        return sent == null ? fallback : parse(fallback.getDeclaringClass(), sent, member);
    }
}
