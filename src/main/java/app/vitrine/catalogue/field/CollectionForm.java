package app.vitrine.catalogue.field;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.catalogue.presentation.Presentation;
import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.media.PictureService;
import app.vitrine.platform.web.form.Form;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The controls of a collection's settings. */
public final class CollectionForm {
    private final AboutForm about;
    private String items;
    private String item;
    private String makers;
    private String maker;
    private String name;
    private boolean makerRequired;
    private Titles titles;
    private Visibility visibility;
    private Visibility descriptionVisibility;
    private Presentation.View view;
    private boolean enquiries;
    private boolean sells;
    private boolean soldListed;
    private boolean soldPriced;

    CollectionForm(CollectionDefinition stored, PictureService pictures) {
        CollectionLabels labels = stored.labels();
        items = labels.items();
        item = labels.item();
        makers = labels.makers();
        maker = labels.maker();
        name = labels.name();
        CollectionSettings settings = stored.settings();
        makerRequired = settings.makerRequired();
        titles = settings.titles();
        visibility = settings.visibility();
        descriptionVisibility = settings.descriptionVisibility();
        enquiries = settings.enquiries();
        soldListed = settings.sold().listed();
        soldPriced = settings.sold().priced();
        sells = stored.sells();
        about = new AboutForm(stored.presentation().about(), pictures);
        view = stored.presentation().view();
    }

    CollectionLabels labels() {
        return new CollectionLabels(items, item, makers, maker, name);
    }

    CollectionSettings settings() {
        return new CollectionSettings(
                visibility,
                descriptionVisibility,
                titles,
                makerRequired,
                enquiries,
                new CollectionSettings.SoldItems(soldListed, soldPriced));
    }

    /** Stores the cover that came with the form. */
    Presentation presentation(Form form) {
        return new Presentation(about.resolve(form), view);
    }

    public AboutForm getAbout() {
        return about;
    }

    public List<Titles> getAllTitles() {
        return List.of(Titles.values());
    }

    public List<Visibility> getVisibilities() {
        return List.of(Visibility.values());
    }

    public Set<Presentation.View> getViews() {
        return EnumSet.complementOf(EnumSet.of(Presentation.View.MAP));
    }

    public String getItems() {
        return items;
    }

    public void setItems(String items) {
        this.items = items;
    }

    public String getItem() {
        return item;
    }

    public void setItem(String item) {
        this.item = item;
    }

    public String getMakers() {
        return makers;
    }

    public void setMakers(String makers) {
        this.makers = makers;
    }

    public String getMaker() {
        return maker;
    }

    public void setMaker(String maker) {
        this.maker = maker;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public boolean isMakerRequired() {
        return makerRequired;
    }

    public void setMakerRequired(boolean makerRequired) {
        this.makerRequired = makerRequired;
    }

    public Titles getTitles() {
        return titles;
    }

    public void setTitles(Titles titles) {
        this.titles = titles;
    }

    public Visibility getVisibility() {
        return visibility;
    }

    public void setVisibility(Visibility visibility) {
        this.visibility = visibility;
    }

    public Visibility getDescriptionVisibility() {
        return descriptionVisibility;
    }

    public void setDescriptionVisibility(Visibility descriptionVisibility) {
        this.descriptionVisibility = descriptionVisibility;
    }

    public Presentation.View getView() {
        return view;
    }

    public void setView(Presentation.View view) {
        this.view = view;
    }

    public boolean isEnquiries() {
        return enquiries;
    }

    public void setEnquiries(boolean enquiries) {
        this.enquiries = enquiries;
    }

    public boolean isSells() {
        return sells;
    }

    public void setSells(boolean sells) {
        this.sells = sells;
    }

    public boolean isSoldListed() {
        return soldListed;
    }

    public void setSoldListed(boolean soldListed) {
        this.soldListed = soldListed;
    }

    public boolean isSoldPriced() {
        return soldPriced;
    }

    public void setSoldPriced(boolean soldPriced) {
        this.soldPriced = soldPriced;
    }
}
