package app.vitrine.transfer.sheet;

import app.vitrine.platform.text.TextKeys;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The units and currencies that are recognised beside a number. Any other letters make a cell text, as in "7a". */
public final class Units {
    private static final Set<String> MEASURES =
            Set.of(("% mm cm m km in inch ft mi miles mg g kg t oz lb lbs ml cl l cc "
                            + "ccm cm3 m2 m3 hp bhp ps w kw kwh v nm rpm mph km/h mpg mb gb tb mp h min s °c °f ct pcs")
                    .split(" "));
    private static final Map<String, String> SIGNS =
            Map.of("eur", "€", "euro", "€", "euros", "€", "usd", "$", "us$", "$", "gbp", "£", "jpy", "¥", "円", "¥");
    private static final Pattern CURRENCY =
            Pattern.compile("(?iu)[A-Z]{0,2}\\p{Sc}|kr\\.?|s?fr\\.|zł|kč|dm|tl|lei|руб\\.?|грн\\.?|元|원"
                    + "|CHF|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|RON|CNY|INR|BRL|MXN|ZAR|HKD|SGD|KRW|RUB");

    private Units() {}

    public static boolean isKnown(String unit) {
        return MEASURES.contains(unit.toLowerCase(Locale.ROOT)) || isCurrency(unit);
    }

    public static boolean isCurrency(String unit) {
        return CURRENCY.matcher(key(unit)).matches();
    }

    /** Equal for two spellings of one unit, such as "EUR" and "€". */
    public static String key(String unit) {
        String key = TextKeys.identity(unit);
        return SIGNS.getOrDefault(key, key);
    }
}
