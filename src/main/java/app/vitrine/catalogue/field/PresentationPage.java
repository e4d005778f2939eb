package app.vitrine.catalogue.field;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.catalogue.presentation.Presentation;
import app.vitrine.media.PictureService;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.EnumSet;
import java.util.Set;

/** Edits a collection's introduction, its cover and the view that it opens in. */
@Named
@RequestScoped
@Route(path = "/admin/collections/{id}/page", view = "/admin/collections/page.xhtml")
public class PresentationPage extends EditPage {
    @Inject
    private CollectionService collections;

    @Inject
    private PictureService pictures;

    @Inject
    private Exchange exchange;

    private CollectionDefinition collection;
    private AboutForm about;
    private Presentation.View view;

    @Override
    public void load(Address address) {
        collection = collections.get(address.id());
        setVersion(collection.version());
        about = new AboutForm(collection.presentation().about(), pictures);
        view = collection.presentation().view();
    }

    public void save() {
        collections.present(collection.id(), getVersion(), new Presentation(about.resolve(exchange.form()), view));
        exchange.redirect(
                collection.path(),
                Message.of("notice.saved", collection.labels().items()));
    }

    public CollectionDefinition getCollection() {
        return collection;
    }

    public AboutForm getAbout() {
        return about;
    }

    public Set<Presentation.View> getViews() {
        return EnumSet.complementOf(EnumSet.of(Presentation.View.MAP));
    }

    public Presentation.View getView() {
        return view;
    }

    public void setView(Presentation.View view) {
        this.view = view;
    }
}
