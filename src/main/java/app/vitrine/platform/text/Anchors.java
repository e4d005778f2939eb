package app.vitrine.platform.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes the headings of sanitised HTML targets of links: {@code #engine} leads to the heading "Engine". */
public final class Anchors {
    private static final Pattern HEADING = Pattern.compile("(?s)<(h[1-6])>(.{0,1000}?)</\\1>");
    private static final Pattern LINK = Pattern.compile("(?<=<a href=\"#)[^\"]+");

    /** The ids of the pages' own elements, which a text must not take over. */
    private static final Pattern RESERVED =
            Pattern.compile("content|comments?|commenting|browse|q|sort|unfold|version|publishing|featuring|(fn|fnref"
                    + "|do|ref|comment|picture|find|site)-.*");

    private Anchors() {}

    public static String addTo(String html) {
        if (!html.contains("</h")) {
            return html;
        }
        Set<String> ids = new HashSet<>();
        String anchored = HEADING.matcher(html).replaceAll(heading -> {
            String id = Slugs.unique(idOf(Markdown.plainText(heading.group(2))), "section", ids::contains);
            ids.add(id);
            return "<$1 id=\"" + id + "\">$2</$1>";
        });
        return LINK.matcher(anchored).replaceAll(link -> {
            String id = idOf(decoded(link.group()));
            return ids.contains(id) && !link.group().startsWith("fn") ? id : "$0";
        });
    }

    /** The id of the first heading with this text. */
    public static String idOf(String heading) {
        String slug = Slugs.unique(heading, "section", taken -> false);
        return RESERVED.matcher(slug).matches() ? "section-" + slug : slug;
    }

    private static String decoded(String fragment) {
        try {
            return URLDecoder.decode(fragment, UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return fragment;
        }
    }
}
