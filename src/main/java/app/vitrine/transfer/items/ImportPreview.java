package app.vitrine.transfer.items;

import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.item.ItemView;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.transfer.PendingImports;
import app.vitrine.transfer.files.Delivery;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.List;

/**
 * A file, a plan for it, and what importing it so would do.
 *
 * @param items a few as visitors would see them
 */
public record ImportPreview(
        SheetSurvey survey,
        Delivery delivery,
        ImportPlan plan,
        ImportReport report,
        Table table,
        List<ItemDetail> items)
        implements PendingImports.Preview {
    /** The first rows that would be created, and the first that would be updated. */
    public record Table(List<String> headings, List<Row> rows) {}

    /** An item as it would be stored. */
    public record Row(int number, boolean created, List<Value> values) {}

    /** A value as readers would see it, and what it replaces if it is {@code changed}. */
    public record Value(String text, boolean changed, String before) {}

    public List<ItemSummary> cards() {
        return items.stream().map(ItemDetail::summary).toList();
    }

    /** The first item as its page would show it. */
    public ItemView first() {
        return ItemView.of(items.get(0));
    }

    public boolean pictured() {
        return cards().stream().anyMatch(ItemSummary::hasPicture);
    }

    @Override
    public List<Upload> files() {
        return List.of(survey.file());
    }
}
