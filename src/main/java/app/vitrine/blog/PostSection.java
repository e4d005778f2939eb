package app.vitrine.blog;

import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.platform.text.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.jsoup.nodes.Element;

/** A stretch of a post's HTML, and the cards of the items that follow it. */
public record PostSection(String html, List<ItemSummary> cards) {
    /** The card of an item that is hidden, gone or closed to the caller is left out. */
    public static List<PostSection> of(String bodyHtml, ItemListService items) {
        List<MatchResult> marks = PostBody.CARD.matcher(bodyHtml).results().toList();
        Map<Long, ItemSummary> found = marks.isEmpty()
                ? Map.of()
                : items.publicCards(
                        marks.stream().map(mark -> Long.valueOf(mark.group(1))).toList());
        List<PostSection> passages = new ArrayList<>();
        int from = 0;
        for (MatchResult mark : marks) {
            String before = bodyHtml.substring(from, mark.start());
            if (passages.isEmpty() || !before.isBlank()) {
                passages.add(new PostSection(before, new ArrayList<>()));
            }
            Optional.ofNullable(found.get(Long.valueOf(mark.group(1))))
                    .ifPresent(passages.get(passages.size() - 1).cards::add);
            from = mark.end();
        }
        passages.add(new PostSection(bodyHtml.substring(from), List.of()));
        return passages;
    }

    /**
     * For feeds and the API, the same for every caller: with absolute URLs, and a link in place of each public card.
     */
    public static String standalone(String bodyHtml, ItemListService items, String siteUrl) {
        StringBuilder html = new StringBuilder();
        for (PostSection passage : of(bodyHtml, items)) {
            html.append(Html.rebase(passage.html(), siteUrl));
            for (ItemSummary item : passage.cards().stream()
                    .filter(card -> card.collection().isPublic())
                    .toList()) {
                html.append("<p>")
                        .append(new Element("a")
                                .attr("href", siteUrl + item.path())
                                .text(item.title())
                                .outerHtml())
                        .append("</p>");
            }
        }
        return html.toString();
    }
}
