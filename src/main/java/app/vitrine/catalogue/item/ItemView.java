package app.vitrine.catalogue.item;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemSummary;
import java.util.List;

/**
 * An item as its page lays it out.
 *
 * @param byline the makers, where they follow the name
 * @param moreFacts those that are folded away
 */
public record ItemView(
        ItemDetail detail,
        List<Slide> slides,
        List<LinkedFact.Part> byline,
        List<LinkedFact> facts,
        List<LinkedFact> moreFacts) {
    private static final int MAX_UNFOLDED = 12;
    private static final int BEFORE_FOLD = 9;

    /** In a collection that sells, it stands below the title. Empty otherwise. */
    public String price() {
        CollectionDefinition collection = detail.summary().collection();
        return collection
                .priceField()
                .filter(any -> collection.sells())
                .map(detail.summary().values()::display)
                .orElse("");
    }

    public static ItemView of(ItemDetail detail) {
        ItemSummary item = detail.summary();
        List<LinkedFact> facts = LinkedFact.of(item);
        int fold = facts.size() > MAX_UNFOLDED ? BEFORE_FOLD : facts.size();
        return new ItemView(
                detail,
                Slide.of(item),
                item.byline().isEmpty() ? List.of() : LinkedFact.makers(item),
                facts.subList(0, fold),
                facts.subList(fold, facts.size()));
    }
}
