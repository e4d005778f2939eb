package app.vitrine.admin;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;

/** What a check of the installation found, and what to do about it. */
public record Finding(String topic, Level level, String text) {
    /** How much it matters. */
    public enum Level implements Labelled {
        FINE,
        ADVICE,
        /** The dashboard shows these too. */
        WARNING;

        @Override
        public String label() {
            return Message.of("check.level." + name()).text();
        }
    }

    /** {@code key} is a topic and a case, such as {@code mail.off}. */
    static Finding of(Level level, String key, Object... arguments) {
        return new Finding(
                Message.of("check.topic." + key.substring(0, key.indexOf('.'))).text(),
                level,
                Message.of("check.text." + key, arguments).text());
    }
}
