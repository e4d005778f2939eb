package app.vitrine.transfer.items.survey;

import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Finds what is private under any heading: mail addresses, phone numbers and paths on a disk. */
public final class Contacts {
    private static final Pattern MAIL = Pattern.compile(
            "[\\p{L}\\p{N}]@(?!\\dx\\.)[\\p{L}\\p{N}-]{1,63}(\\.[\\p{L}\\p{N}-]{1,63}){0,5}\\.\\p{L}{2}");
    private static final Pattern PATH = Pattern.compile("(?<![\\p{L}\\p{N}])[A-Za-z]:[\\\\/][^/\\sn]"
            + "|(?<![\\p{L}\\p{N}])[A-Z]:\\\\|(?<!\\S)(\\\\\\\\\\w+\\\\|file:/|~/\\w|/(Users|home|Volumes"
            + "|mnt|media)/)");
    /** With a country code, an area code in brackets, a word before it, or in the North American form. */
    private static final Pattern PHONE = Pattern.compile(
            "(?<![\\w/=.+-])(\\+[1-9]\\d{0,2}[ /-]?(\\(?\\d\\)?[ ./-]?){7,12}|\\(0?\\d{2,4}\\) ?\\d{3,4}[ -]\\d{3,4}"
                    + "|(?i:tel|phone|mobile?|handy)[.:]{0,2} ?(\\d[ /.-]?){7}\\d*"
                    + "|[2-9]\\d\\d[-.]\\d{3}[-.]\\d{4})(?![\\w-])");
    /** A national number is told from an accession or catalogue number only by its form as a whole cell. */
    private static final Pattern NATIONAL_PHONE =
            Pattern.compile("0[1-9]([ .]\\d\\d){4}|0[1-9]\\d{0,3}[ /-]{1,3}(\\d{6,8}|\\d{3,4}[ -]\\d{3,4})");

    private static final int LEAST_PHONE_DIGITS = 7;

    private Contacts() {}

    public static boolean occurIn(String text) {
        return (text.indexOf('@') > 0 && MAIL.matcher(text).find())
                || (StringUtils.containsAny(text, '/', '\\')
                        && PATH.matcher(text).find())
                || (text.length() > LEAST_PHONE_DIGITS
                        && text.chars().filter(Character::isDigit).count() >= LEAST_PHONE_DIGITS
                        && PHONE.matcher(text).find());
    }

    public static boolean looksLikePhone(String line) {
        return NATIONAL_PHONE.matcher(line).matches();
    }
}
