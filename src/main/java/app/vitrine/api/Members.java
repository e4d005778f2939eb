package app.vitrine.api;

import app.vitrine.platform.problem.InvalidException;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Services name a problem after a form's control. This names it after the JSON member, where the two differ. */
final class Members {
    private Members() {}

    static <T> T named(Map<String, String> memberByControl, Supplier<T> call) {
        try {
            return call.get();
        } catch (InvalidException invalid) {
            if (invalid.fields().isEmpty()) {
                throw invalid;
            }
            throw new InvalidException(invalid.fields().entrySet().stream()
                    .collect(Collectors.toMap(
                            field -> memberByControl.getOrDefault(field.getKey(), field.getKey()),
                            Map.Entry::getValue)));
        }
    }
}
