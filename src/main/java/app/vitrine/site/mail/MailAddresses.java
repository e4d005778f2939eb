package app.vitrine.site.mail;

import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import java.net.IDN;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Email addresses in the ASCII form that SMTP carries. The mail library would mangle any other character. */
public final class MailAddresses {
    private static final Pattern PARTS = Pattern.compile("([!-~ ]+)@([^@\\s]+)");

    /** No quotes, comments, groups or lists, which a mail header would read as more than one address. */
    private static final Pattern PLAIN = Pattern.compile(
            "[\\w!#$%&'*+/=?^`{|}~-]+(\\.[\\w!#$%&'*+/=?^`{" + "|}~-]+)*@[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)+");

    private static final int MAX_LENGTH = 254;

    private MailAddresses() {}

    /**
     * With an international domain in Punycode. Empty if the part before the @ is not ASCII, or if encoding would
     * change the domain, as Java's IDNA 2003 turns "straße" into "strasse".
     */
    public static Optional<String> toAscii(String address) {
        Matcher parts = PARTS.matcher(address);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String domain = parts.group(2);
        try {
            String encoded = IDN.toASCII(domain);
            boolean same = encoded.equals(domain)
                    || IDN.toUnicode(encoded).toLowerCase(Locale.ROOT).equals(domain.toLowerCase(Locale.ROOT));
            return same ? Optional.of(parts.group(1) + "@" + encoded) : Optional.empty();
        } catch (IllegalArgumentException notADomain) {
            return Optional.empty();
        }
    }

    /** Adds a problem if mail could not reach exactly this address. An empty one passes. */
    public static Problems check(Problems problems, String field, String address) {
        return problems.addIf(
                !address.isEmpty() && toAscii(address).isEmpty(), field, Message.of("account.email.unsendable"));
    }

    /** The same for an address that must also be a plain one. */
    public static Problems checkPlain(Problems problems, String field, String address) {
        if (address.length() > MAX_LENGTH) {
            return problems.add(field, Message.of("form.tooLong", MAX_LENGTH));
        }
        boolean odd = !address.contains("@")
                || toAscii(address).filter(PLAIN.asMatchPredicate().negate()).isPresent();
        return (odd && !address.isEmpty())
                ? problems.add(field, Message.of("account.email.invalid"))
                : check(problems, field, address);
    }
}
