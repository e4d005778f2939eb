package app.vitrine.platform.text;

import java.time.chrono.JapaneseDate;
import java.time.chrono.JapaneseEra;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Cuts a text at its dashes, slashes and words for "to" into single dates, and gives the span that covers them. */
final class TimeSpanParser {
    private static final int MAX_LENGTH = 120;
    /** How far "before 1900" and "after 1900" reach. */
    private static final int OPEN_YEARS = 50;

    private static final int LAST_CENTURY = 21;
    private static final int LAST_YEAR = 2199;

    private static final Vocabulary TO = new Vocabulary("date.to");
    private static final Vocabulary BEFORE = new Vocabulary("date.before");
    private static final Vocabulary AFTER = new Vocabulary("date.after");
    private static final Vocabulary EARLY = new Vocabulary("date.early");
    private static final Vocabulary MIDDLE = new Vocabulary("date.middle");
    private static final Vocabulary LATE = new Vocabulary("date.late");
    private static final Vocabulary HALF = new Vocabulary("date.half");
    private static final Vocabulary QUARTER = new Vocabulary("date.quarter");
    private static final Vocabulary DECADE = new Vocabulary("date.decade");
    private static final Vocabulary CENTURY = new Vocabulary("date.century");
    private static final Vocabulary BC = new Vocabulary("date.bc");
    private static final Vocabulary AD = new Vocabulary("date.ad");
    private static final Vocabulary OTHER = new Vocabulary("date.other");

    private static final Pattern GAP = Pattern.compile("[-–—/~〜,;&(]|\\.\\.|(?<= )\\p{L}+(?= )");
    private static final Pattern MONTH =
            Pattern.compile("(?<y1>\\d{4})[-/.年](?<m1>0?[1-9]|1[0-2])月?|(?<m2>0?[1-9]|1[0-2])[-/.](?<y2>\\d{4})");
    private static final Pattern NUMBERED_CENTURY =
            Pattern.compile("(^|\\D)\\d\\d?(st|nd|rd|th)? ?c\\b|^c\\d\\d(th)?$");
    private static final Pattern ROMAN = Pattern.compile("(x{0,2}(?:ix|iv|v?i{0,3}))(?:e|er|eme)?");
    private static final List<String> ROMAN_UNITS = List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");
    /** The year before each era's first. Java's calendar starts only in the sixth year of Meiji. */
    private static final Map<String, Integer> JAPANESE_ERAS = Stream.of(JapaneseEra.values())
            .collect(Collectors.toMap(
                    era -> era.getDisplayName(TextStyle.FULL, Locale.JAPAN),
                    era -> JapaneseDate.of(era, 7, 1, 1).get(ChronoField.YEAR) - 7));

    private final String text;
    private final boolean centuries;

    TimeSpanParser(String written) {
        text = written.length() > MAX_LENGTH ? "" : normalize(written);
        centuries = CENTURY.occursIn(text) || NUMBERED_CENTURY.matcher(text).find();
    }

    static boolean hasOnlyDateWords(String written) {
        List<String> words = Vocabulary.words(normalize(written));
        for (Vocabulary known :
                List.of(BC, AD, CENTURY, DECADE, TO, BEFORE, AFTER, EARLY, MIDDLE, LATE, HALF, QUARTER, OTHER)) {
            words = known.removeFrom(words);
        }
        return DateText.of(written).isPresent()
                || words.stream()
                        .allMatch(word -> StringUtils.isNumeric(word)
                                || roman(word) > 0
                                || DateText.month(word).isPresent());
    }

    Optional<TimeSpan> parse() {
        if (text.matches("-?[1-9]\\d{0,3}")) {
            return Optional.of(Integer.parseInt(text))
                    .filter(year -> year <= LAST_YEAR)
                    .map(year -> TimeSpan.ofYears(year, year));
        }
        List<Integer> gaps = Stream.concat(
                        GAP.matcher(text)
                                .results()
                                .filter(gap -> !StringUtils.isAlpha(gap.group()) || TO.is(gap.group()))
                                .map(MatchResult::start),
                        Stream.of(text.length()))
                .sorted(Comparator.reverseOrder())
                .toList();
        List<TimeSpan> dates = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            start = readLongestDate(start, gaps, dates);
        }
        return dates.stream().reduce(TimeSpan::including);
    }

    /** Adds the date that starts here, if there is one, and returns where the next may start. */
    private int readLongestDate(int start, List<Integer> gaps, List<TimeSpan> dates) {
        int nearest = text.length();
        for (int end : gaps.stream().filter(gap -> gap > start).toList()) {
            String part = StringUtils.strip(text.substring(start, end), " -–—/~〜,;&().");
            Optional<TimeSpan> date = numeric(part).or(() -> inWords(part, BC.occursIn(text.substring(start)), dates));
            if (date.isPresent()) {
                dates.add(openEnded(date.get(), part));
                return end;
            }
            nearest = end;
        }
        return nearest;
    }

    private static Optional<TimeSpan> numeric(String part) {
        String bare = part.replaceFirst("^\\p{L}+[. ]+(?=\\d)", "");
        Matcher month = MONTH.matcher(bare);
        if (month.matches()) {
            String which = month.group("y1") == null ? "2" : "1";
            return Optional.of(TimeSpan.ofMonth(
                    Integer.parseInt(month.group("y" + which)), Integer.parseInt(month.group("m" + which))));
        }
        return DateText.of(part)
                .or(() -> DateText.of(bare))
                .map(day -> day.readings().in(false))
                .map(day -> new TimeSpan(day, day));
    }

    /** A century, a decade, a year, or months of a year.  */
    private Optional<TimeSpan> inWords(String part, boolean beforeChrist, List<TimeSpan> earlier) {
        List<String> words = BC.removeFrom(Vocabulary.words(part));
        List<String> digits =
                words.stream().filter(word -> word.matches("[0-9]+")).toList();
        List<Integer> numbers = digits.isEmpty() && centuries
                ? words.stream()
                        .map(TimeSpanParser::roman)
                        .filter(number -> number > 0)
                        .toList()
                : digits.stream()
                        .map(word -> word.length() > 5 ? 0 : Integer.parseInt(word))
                        .toList();
        int pieces = HALF.occursIn(part) ? 2 : QUARTER.occursIn(part) ? 4 : 0;
        if (centuries && numbers.size() == 2 && numbers.get(0) > 0 && numbers.get(0) <= pieces) {
            // "2nd half of the 16th century"
            int start = firstYear(Math.min(numbers.get(1), LAST_CENTURY), beforeChrist)
                    + (numbers.get(0) - 1) * 100 / pieces;
            return Optional.of(TimeSpan.ofYears(start, start + 100 / pieces - 1));
        }
        return numbers.size() == 1 ? ofNumber(numbers.get(0), part, beforeChrist, earlier) : Optional.empty();
    }

    private static int firstYear(int century, boolean beforeChrist) {
        return beforeChrist ? -100 * century : 100 * (century - 1);
    }

    private Optional<TimeSpan> ofNumber(int number, String part, boolean beforeChrist, List<TimeSpan> earlier) {

        if (centuries && number > 0 && number <= LAST_CENTURY) {
            return Optional.of(share(firstYear(number, beforeChrist), 100, part));
        }
        return year(number, part, beforeChrist, earlier).map(year -> yearOrDecade(year, part));
    }

    /** Two digits are a year only with an era, or as the end of a range such as "1901–05". */
    private static Optional<Integer> year(int number, String part, boolean beforeChrist, List<TimeSpan> earlier) {
        if (beforeChrist || AD.occursIn(part) || number >= 100) {
            return Optional.of(beforeChrist ? -number : number).filter(year -> year != 0 && year <= LAST_YEAR);
        }
        return earlier.stream()
                .findFirst()
                .filter(any -> part.matches("\\d\\ds?"))
                .map(start -> {
                    int year = start.first().getYear() / 100 * 100 + number;
                    return year < start.first().getYear() ? year + 100 : year;
                });
    }

    private static TimeSpan yearOrDecade(int year, String part) {
        if (year % 10 == 0 && DECADE.occursIn(part)) {
            return share(year, year % 100 == 0 && year < 1900 ? 100 : 10, part);
        }
        return Vocabulary.words(part).stream()
                .flatMap(word -> DateText.month(word).stream())
                .map(month -> TimeSpan.ofMonth(year, month))
                .reduce(TimeSpan::including)
                .orElse(TimeSpan.ofYears(year, year));
    }

    /** The thirds of a decade or century that "early", "mid" and "late" name, or else all of it. */
    private static TimeSpan share(int first, int years, String part) {
        List<Vocabulary> thirds = List.of(EARLY, MIDDLE, LATE);
        return IntStream.range(0, 3)
                .filter(third -> thirds.get(third).occursIn(part))
                .mapToObj(third -> TimeSpan.ofYears(first + third * years / 3, first + (third + 1) * years / 3 - 1))
                .reduce(TimeSpan::including)
                .orElse(TimeSpan.ofYears(first, first + years - 1));
    }

    private static TimeSpan openEnded(TimeSpan date, String part) {
        String words = String.join(" ", AD.removeFrom(BC.removeFrom(Vocabulary.words(part))));
        if (BEFORE.occursIn(words)) {
            return new TimeSpan(
                    date.first().minusYears(OPEN_YEARS), date.first().minusDays(1));
        }
        return AFTER.occursIn(words)
                ? new TimeSpan(date.last().plusDays(1), date.last().plusYears(OPEN_YEARS))
                : date;
    }

    /** 0 for a word that is no Roman numeral below 30. */
    private static int roman(String word) {
        Matcher numeral = ROMAN.matcher(word);
        String units = numeral.matches() ? StringUtils.stripStart(numeral.group(1), "x") : "";
        return numeral.matches() ? 10 * (numeral.group(1).length() - units.length()) + ROMAN_UNITS.indexOf(units) : 0;
    }

    /** Rewrites the forms of catalogues and programs, such as "189-", "19xx", "1950-00-00" and "19500312". */
    private static String normalize(String written) {
        String plain = TextKeys.plain(written).replaceAll("[\\[\\]'’]", "").replace("元年", "1年");
        for (Map.Entry<String, Integer> era : JAPANESE_ERAS.entrySet()) {
            if (plain.contains(era.getKey())) {
                plain = Pattern.compile(era.getKey() + " ?(\\d\\d?)")
                        .matcher(plain)
                        .replaceAll(year -> Integer.toString(era.getValue() + Integer.parseInt(year.group(1))));
            }
        }
        return plain.replaceFirst("^([12]\\d)[-x?u]{2}\\??$", "$100–$199")
                .replaceFirst("^([12]\\d\\d)[-x?u]\\??$", "$10s")
                .replace("?", "")
                .replaceFirst("^([12]\\d{3})([01]\\d)([0-3]\\d)$", "$1-$2-$3")
                .replaceFirst("(?<=\\d{4})(-00-00|\\.0)$|(?<=\\d{4}-\\d\\d)-00$", "")
                .replaceAll("(?<=-\\d\\d)t[\\d:.]+(z|[-+]\\d\\d:?\\d\\d)?", "")
                .strip();
    }
}
