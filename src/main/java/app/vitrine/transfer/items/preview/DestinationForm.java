package app.vitrine.transfer.items.preview;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.platform.text.Text;
import app.vitrine.transfer.items.ImportPreview;
import app.vitrine.transfer.items.plan.ColumnPlan;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.Destination;
import app.vitrine.transfer.items.plan.GoneAction;
import app.vitrine.transfer.items.plan.ImportPlan;
import java.util.List;
import java.util.function.Supplier;

/** The preview's controls for the collection, and for how rows update its items. */
public final class DestinationForm {
    static final String NEW_COLLECTION = "+";

    private final ImportPreview preview;
    private String collection;
    private String name;
    private Titles titles;
    private int key;
    private boolean overwrite;
    private GoneAction gone;

    DestinationForm(ImportPreview preview, Supplier<String> newName) {
        this.preview = preview;
        ImportPlan plan = preview.plan();
        CollectionDefinition existing = plan.destination().existing();
        collection = existing == null ? NEW_COLLECTION : existing.slug();
        name = existing == null ? plan.destination().name() : newName.get();
        titles = plan.destination().settings().titles();
        key = plan.key();
        overwrite = plan.overwrite();
        gone = plan.gone();
    }

    ImportPlan plan(Catalogue catalogue, List<ColumnPlan> columns) {
        Destination destination =
                catalogue.find(collection).map(Destination::of).orElseGet(() -> new Destination(null, Text.line(name)));
        return new ImportPlan(
                destination.with(preview.delivery().design()).with(Visibility.STAFF, titles),
                columns,
                destination.existing() == null ? ImportPlan.NONE : key,
                overwrite,
                gone);
    }

    public boolean isUpdatesById() {
        return preview.plan().column(ColumnTarget.ID) != ImportPlan.NONE;
    }

    /** Only a new collection with makers has the choice. */
    public List<Titles> getAllTitles() {
        ImportPlan plan = preview.plan();
        return plan.destination().existing() == null && plan.settings().titles() != Titles.NO_MAKERS
                ? List.of(Titles.MAKER_FIRST, Titles.NAME_FIRST)
                : List.of();
    }

    public List<GoneAction> getGoneActions() {
        return List.of(GoneAction.values());
    }

    public String getCollection() {
        return collection;
    }

    public void setCollection(String collection) {
        this.collection = collection;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public Titles getTitles() {
        return titles;
    }

    public void setTitles(Titles titles) {
        this.titles = titles;
    }

    public int getKey() {
        return key;
    }

    public void setKey(int key) {
        this.key = key;
    }

    public boolean isOverwrite() {
        return overwrite;
    }

    public void setOverwrite(boolean overwrite) {
        this.overwrite = overwrite;
    }

    public GoneAction getGone() {
        return gone;
    }

    public void setGone(GoneAction gone) {
        this.gone = gone;
    }
}
