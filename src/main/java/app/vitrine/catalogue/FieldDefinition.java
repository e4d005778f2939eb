package app.vitrine.catalogue;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A field as pages see it, with the rules for its values. */
public record FieldDefinition(
        long id,
        String slug,
        String label,
        FieldType type,
        boolean required,
        @Nullable Integer minimum,
        @Nullable Integer maximum,
        boolean onCards) {

    private static final int MAX_TEXT_LENGTH = 500;
    private static final int LAST_YEAR = 9999;

    /** The name of this field's control in a form, and of its problems. */
    public String inputName() {
        return "field-" + slug;
    }

    /** The value to store for what was typed. It is empty if nothing was typed, or if a problem was noted. */
    Optional<String> read(String typed, Problems problems) {
        String text = Text.line(typed);
        if (text.isEmpty()) {
            problems.addIf(required, inputName(), Message.of("form.required", label));
            return Optional.empty();
        }
        return switch (type) {
            case TEXT -> readText(text, problems);
            case YEAR -> readYear(text, problems);
        };
    }

    private Optional<String> readText(String text, Problems problems) {
        if (text.length() > MAX_TEXT_LENGTH) {
            problems.add(inputName(), Message.of("form.tooLong", MAX_TEXT_LENGTH));
            return Optional.empty();
        }
        return Optional.of(text);
    }

    private Optional<String> readYear(String text, Problems problems) {
        int first = requireNonNullElse(minimum, 0);
        int last = requireNonNullElse(maximum, LAST_YEAR);
        int year = text.matches("\\p{Nd}{1,4}") ? Integer.parseInt(text) : -1;
        if (year < first || year > last) {
            problems.add(
                    inputName(), Message.of("field.year.invalid", Integer.toString(first), Integer.toString(last)));
            return Optional.empty();
        }
        return Optional.of(Integer.toString(year));
    }
}
