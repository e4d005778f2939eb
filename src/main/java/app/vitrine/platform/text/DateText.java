package app.vitrine.platform.text;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A day as people write it, such as {@code 25.03.2019}, {@code 3/25/19} or {@code 25 Mar 2019}.
 *
 * @param readings with the day first, and with the month first
 * @param timed whether a time of day other than midnight follows it
 * @param shortYear whether the century is a guess
 */
public record DateText(Readings<LocalDate> readings, boolean timed, boolean shortYear) {
    /** As in Excel, years from 30 are in the twentieth century. */
    private static final int PIVOT = 30;

    private static final int MAX_LENGTH = 50;
    private static final int LAST_SERIAL = 2_957_003;
    private static final int FALSE_LEAP_DAY = 60;
    private static final Pattern TIME =
            Pattern.compile("(?i)(?:T|,? )(?<time>\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[AP]M)?)"
                    + " ?(?:Z|UTC|[-+]\\d\\d:?\\d\\d)?$");
    private static final Pattern MIDNIGHT = Pattern.compile("(?i)[0:.,]+|12[0:]+ ?AM");
    private static final Pattern NUMERIC =
            Pattern.compile("(\\d{4}|\\d\\d?)(?:([-/.]) ?|年)(\\d\\d?)(?:\\2 ?|月)(\\d{4}|\\d\\d?)[.日]?");
    private static final Pattern FILLERS = Pattern.compile(
            "(?iu)^(mon|tue|wed|thu|fri|sat|sun)\\p{L}*,? " + "|(?<=\\d)(st|nd|rd|th|er)\\b|\\b(de|of)\\b");
    private static final Pattern GAP = Pattern.compile("[-/., ]+|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)");
    private static final Map<String, Integer> MONTHS = months();

    public static Optional<DateText> of(String written) {
        if (written.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String text = Normalizer.normalize(Text.line(written), Normalizer.Form.NFKC);
        Matcher time = TIME.matcher(text);
        boolean hasTime = text.contains(":") && time.find();
        boolean timed = hasTime && !MIDNIGHT.matcher(time.group("time")).matches();
        String day = hasTime ? text.substring(0, time.start()) : text;
        Matcher numeric = NUMERIC.matcher(day);
        return (numeric.matches() ? Optional.of(numeric(numeric, timed)) : named(day, timed))
                .filter(date -> date.readings().exists());
    }

    /** The date for a spreadsheet's serial number, allowing for Excel's non-existent 29 February 1900. */
    public static Optional<LocalDate> ofSerial(long serial, boolean from1904) {
        LocalDate origin = from1904
                ? LocalDate.of(1904, 1, 1)
                : LocalDate.of(1899, 12, serial > 0 && serial < FALSE_LEAP_DAY ? 31 : 30);
        return serial < -origin.getYear() * 365L || serial > LAST_SERIAL
                ? Optional.empty()
                : Optional.of(origin.plusDays(serial));
    }

    /** The number of the month that a word names, in full or abbreviated. */
    public static Optional<Integer> month(String word) {
        return Optional.ofNullable(MONTHS.get(TextKeys.search(word))).filter(any -> !word.matches("(?i)[ivx]+"));
    }

    private static DateText numeric(Matcher parts, boolean timed) {
        int middle = Integer.parseInt(parts.group(3));
        if (parts.group(1).length() == 4) {
            LocalDate day = day(parts.group(1), middle, Integer.parseInt(parts.group(4)));
            return new DateText(new Readings<>(day, day), timed, false);
        }
        int first = Integer.parseInt(parts.group(1));
        String year = parts.group(4);
        LocalDate dayFirst = day(year, middle, first);
        // Dates with dots always have the day first.
        LocalDate monthFirst = ".".equals(parts.group(2)) && dayFirst != null ? dayFirst : day(year, first, middle);
        return new DateText(new Readings<>(dayFirst, monthFirst), timed, year.length() == 2);
    }

    private static Optional<DateText> named(String text, boolean timed) {
        List<String> parts = new ArrayList<>(
                GAP.splitAsStream(FILLERS.matcher(text).replaceAll(" ").strip()).toList());
        int at = parts.size() == 3 && Character.isDigit(parts.get(0).concat(" ").charAt(0)) ? 1 : 0;
        Integer month = parts.size() == 3 ? MONTHS.get(TextKeys.search(parts.remove(at))) : null;
        if (month == null || !parts.stream().allMatch(part -> part.matches("\\d{1,4}"))) {
            return Optional.empty();
        }
        String year = parts.remove(parts.get(0).length() == 4 ? 0 : 1);
        LocalDate day = day(year, month, Integer.parseInt(parts.get(0)));
        return Optional.of(new DateText(new Readings<>(day, day), timed, year.length() == 2));
    }

    private static @Nullable LocalDate day(String yearText, int month, int day) {
        int year = Integer.parseInt(yearText);
        if (yearText.length() == 2) {
            year += year < PIVOT ? 2000 : 1900;
        }
        boolean real = yearText.length() % 2 == 0
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return real ? LocalDate.of(year, month, day) : null;
    }

    private static Map<String, Integer> months() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        List<String> numerals = List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");
        numerals.forEach(numeral -> months.put(numeral, numerals.indexOf(numeral) + 1));
        for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt", "sv", "da", "pl", "cs", "ru")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    months.putIfAbsent(TextKeys.search(name), month.getValue());
                }
            }
        }
        return months;
    }
}
