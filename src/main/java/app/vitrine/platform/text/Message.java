package app.vitrine.platform.text;

import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/** Words for the user: a key of {@code messages.properties} and the values for its placeholders. */
public record Message(String key, List<Object> arguments) {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("messages", Locale.ROOT);

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    public String text() {
        String pattern = BUNDLE.getString(key);
        return arguments.isEmpty() ? pattern : new MessageFormat(pattern, Locale.ENGLISH).format(arguments.toArray());
    }
}
