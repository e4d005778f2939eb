package app.vitrine.platform.text;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;

/** The earliest and the latest day of a date as people write it, such as "c. 1950" or "14th century". */
public record TimeSpan(LocalDate first, LocalDate last) {
    /** Empty for a text that gives no date, such as "n.d.". Words that it does not know are passed over. */
    public static Optional<TimeSpan> of(String text) {
        return new TimeSpanParser(text).parse();
    }

    /** Whether a text is a date and nothing else. */
    public static boolean isOnlyDate(String text) {
        return of(text).isPresent() && TimeSpanParser.hasOnlyDateWords(text);
    }

    static TimeSpan ofYears(int first, int last) {
        return new TimeSpan(LocalDate.of(first, 1, 1), LocalDate.of(last, 12, 31));
    }

    static TimeSpan ofMonth(int year, int month) {
        return new TimeSpan(
                LocalDate.of(year, month, 1), YearMonth.of(year, month).atEndOfMonth());
    }

    TimeSpan including(TimeSpan other) {
        return new TimeSpan(
                first.isBefore(other.first) ? first : other.first, last.isAfter(other.last) ? last : other.last);
    }
}
