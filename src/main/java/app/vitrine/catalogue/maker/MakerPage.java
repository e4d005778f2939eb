package app.vitrine.catalogue.maker;

import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.field.AboutForm;
import app.vitrine.media.PictureService;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;

/** Where one maker is renamed and introduced, merged into another, or deleted. */
@Named
@RequestScoped
@Route(path = "/admin/catalogue/{collection}/makers/{id}", view = "/admin/catalogue/maker.xhtml")
public class MakerPage extends EditPage {
    @Inject
    private Catalogue catalogue;

    @Inject
    private MakerService makers;

    @Inject
    private Exchange exchange;

    @Inject
    private PictureService pictures;

    private CollectionDefinition collection;
    private AboutForm about;
    private MakerSummary maker;
    private List<String> others;
    private String name;
    private String target = "";

    @Override
    public void load(Address address) {
        collection = catalogue.collectionAt(address);
        maker = makers.get(collection, address.id());
        others = new ArrayList<>(makers.suggestions(collection));
        others.remove(maker.name());
        setVersion(maker.version());
        name = maker.name();
        about = new AboutForm(makers.about(collection, name), pictures);
    }

    public void save() {
        makers.update(collection, maker.id(), getVersion(), name, about.resolve(exchange.form()));
        exchange.redirect(collection.makersPath(), Message.of("notice.saved", Text.line(name)));
    }

    public AboutForm getAbout() {
        return about;
    }

    public void merge() {
        String merged = makers.merge(collection, maker.id(), target);
        exchange.redirect(collection.makersPath(), Message.of("maker.merged", maker.name(), merged));
    }

    public void delete() {
        makers.delete(collection, maker.id());
        exchange.redirect(collection.makersPath(), Message.of("notice.deleted", maker.name()));
    }

    public CollectionDefinition getCollection() {
        return collection;
    }

    public MakerSummary getMaker() {
        return maker;
    }

    public List<String> getOthers() {
        return others;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getTarget() {
        return target;
    }

    public void setTarget(String target) {
        this.target = target;
    }
}
