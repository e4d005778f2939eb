package app.vitrine.catalogue.type.value;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.text.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A point on the Earth, in degrees north and east. */
public record Place(BigDecimal latitude, BigDecimal longitude) {
    private static final int MAX_LENGTH = 100;
    private static final int DECIMALS = 8;
    private static final String NUMBER = "\\d{1,3}(?:[.,]\\d{1,20})?";
    private static final String ANGLE = "([-−+]?)(" + NUMBER + ") ?(?:[°º] ?(?:(" + NUMBER + ") ?['′’] ?(?:(" + NUMBER
            + ") ?(?:[\"″”]|['′’]{2}) ?)?)?)?([NSEWO]?)";
    private static final Pattern PAIR = Pattern.compile("(?:geo:|[(\\[])?" + ANGLE + " ?[,;/ ] ?" + ANGLE + "[)\\]]?");
    private static final Pattern WELL_KNOWN_TEXT = Pattern.compile("(?i)POINT ?\\((\\S+) (\\S+)\\)");
    private static final Pattern LETTERS_FIRST = Pattern.compile("^([NS]) ?(.+?)[,; ]+([EWO]) ?(.+)");
    private static final int GROUPS = 5;

    /** Reads decimal degrees, or degrees, minutes and seconds, with the latitude first. */
    public static Optional<Place> parse(String typed) {
        String text = typed.length() > MAX_LENGTH ? "" : Text.line(typed);
        Matcher pair = PAIR.matcher(LETTERS_FIRST
                .matcher(WELL_KNOWN_TEXT.matcher(text).replaceFirst("$2; $1"))
                .replaceFirst("$2$1; $4$3"));
        // "46,5" is one number with a decimal comma.
        if (!pair.matches() || text.matches("-?\\d+,\\d+")) {
            return Optional.empty();
        }
        return Optional.of(new Place(degrees(pair, 1), degrees(pair, 1 + GROUPS)))
                .filter(place -> place.latitude.abs().doubleValue() <= 90
                        && place.longitude.abs().doubleValue() <= 180);
    }

    /** The canonical form. */
    public String text() {
        return latitude.toPlainString() + ", " + longitude.toPlainString();
    }

    private static BigDecimal degrees(Matcher pair, int first) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int part = 0; part < 3; part++) {
            BigDecimal number = new BigDecimal(
                    requireNonNullElse(pair.group(first + 1 + part), "0").replace(',', '.'));
            sum = sum.add(number.divide(BigDecimal.valueOf(60).pow(part), DECIMALS, RoundingMode.HALF_UP));
        }
        boolean negative = (pair.group(first) + pair.group(first + GROUPS - 1)).matches(".*[-−SW].*");
        return new BigDecimal(
                (negative ? sum.negate() : sum).stripTrailingZeros().toPlainString());
    }
}
