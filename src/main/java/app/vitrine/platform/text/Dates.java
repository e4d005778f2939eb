package app.vitrine.platform.text;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Days as readers see them. */
public final class Dates {
    private static final DateTimeFormatter FORMAT =
            DateTimeFormatter.ofPattern(Message.of("format.date").text(), Locale.ENGLISH);

    private Dates() {}

    public static String format(LocalDate day) {
        return FORMAT.format(day);
    }
}
