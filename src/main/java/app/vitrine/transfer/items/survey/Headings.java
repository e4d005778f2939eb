package app.vitrine.transfer.items.survey;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.text.Text;
import app.vitrine.platform.text.Vocabulary;
import app.vitrine.transfer.sheet.Units;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What a column's heading says about it. */
public final class Headings {
    // These are part of the export format, and so the same in every language.
    public static final String ID = "Vitrine ID";
    public static final String DESCRIPTION = "Description";
    public static final String IMAGE_URL = "Image URL";
    public static final String PUBLISHED = "Published";
    public static final String VERSION = "Vitrine version";
    public static final String PROBLEM = "Vitrine problem";
    public static final String FILES = "Vitrine files";

    /** The namespace of a standard or a program, as in "dc:title" or "Color (product.metafields.shopify.color)". */
    private static final Pattern NAMESPACE =
            Pattern.compile("(?i)^((dc|dcterms|dwc|schema|foaf|bibo)[:.]|dublin core ?: ?|item type metadata ?: ?"
                    + "|variant (?=price|sku|barcode))| \\(product\\.metafields\\.[^)]*\\)$");

    private static final Pattern UNIT =
            Pattern.compile(" ?[(\\[](?:in |en )?([^()\\[\\]]{1,6})[)\\]]$| (?:in |en )?(\\p{Sc}|[A-Z]{3})$");
    private static final Pattern CAMEL_CASE =
            Pattern.compile("(?<=\\p{L}{2}\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll}{2})");
    private static final int MAX_ACRONYM_LENGTH = 4;

    private Headings() {}

    public static boolean isIdentifier(String heading) {
        List<String> words = Vocabulary.words(heading);
        if (words.isEmpty() || heading.endsWith("#") || Meaning.IDENTIFIER.occursIn(heading)) {
            return !Meaning.DATE.occursIn(heading) && !Meaning.YEAR.occursIn(heading);
        }
        return Meaning.NUMBER.occursIn(words.get(words.size() - 1))
                || (Meaning.NUMBER.is(words.get(0))
                        && !Meaning.QUANTITY.occursIn(heading)
                        && !Meaning.MINOR.occursIn(heading)
                        && !Meaning.MONEY.occursIn(heading));
    }

    /** The unit or currency that a heading ends in, as in "Weight (kg)"; else empty. */
    public static String unit(String heading) {
        Matcher unit = UNIT.matcher(heading);
        String found = unit.find() ? requireNonNullElse(unit.group(1), unit.group(2)) : "";
        return Units.isKnown(found) ? found : "";
    }

    public static String withoutUnit(String heading) {
        return unit(heading).isEmpty()
                ? heading
                : StringUtils.defaultIfBlank(UNIT.matcher(heading).replaceFirst(""), heading);
    }

    static String withoutNamespace(String heading) {
        return NAMESPACE.matcher(heading).replaceFirst("");
    }

    /** "Body style" for "body_style". */
    public static String label(String heading) {
        String spaced = Text.line(heading.replace('_', ' '));
        if (spaced.isEmpty()) {
            return heading;
        }
        boolean mixedOnPurpose = spaced.matches("\\p{Ll}+\\p{Lu}.*");
        return mixedOnPurpose || spaced.equalsIgnoreCase("id")
                ? spaced.replaceFirst("^id$", "ID")
                : StringUtils.capitalize(spaced);
    }

    /** Also "Set name" for "SetName", "Author" for "AUTHOR", and "Subject" for "dc:subject". */
    public static String readableLabel(String heading) {
        String bare = StringUtils.defaultIfBlank(withoutNamespace(heading), heading);
        if (bare.matches("[^\\p{Ll}]*") && bare.matches(".*\\p{Lu}{" + (MAX_ACRONYM_LENGTH + 1) + "}.*")) {
            return label(bare.toLowerCase(Locale.ROOT));
        }
        return label(
                bare.contains(" ")
                        ? bare
                        : Stream.of(CAMEL_CASE.split(bare))
                                .map(word -> word.matches("\\p{Lu}\\p{Ll}.*") ? StringUtils.uncapitalize(word) : word)
                                .collect(Collectors.joining(" ")));
    }
}
