package app.vitrine.catalogue;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one maker is renamed, merged into another, or deleted. */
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

    private CollectionDefinition collection;
    private MakerSummary maker;
    private List<MakerSummary> others;
    private String name;
    private @Nullable Long target;

    @Override
    public void load(Address address) {
        collection = catalogue.collectionAt(address);
        long id = address.id();
        maker = makers.get(collection, id);
        others = makers.all(collection).stream()
                .filter(other -> other.id() != id)
                .toList();
        setVersion(maker.version());
        name = maker.name();
    }

    public void rename() {
        makers.rename(collection, maker.id(), getVersion(), name);
        exchange.redirect(collection.makersPath(), Message.of("notice.saved", Text.line(name)));
    }

    public void merge() {
        long targetId = requireNonNullElse(target, maker.id());
        makers.merge(collection, maker.id(), targetId);
        exchange.redirect(
                collection.makersPath(),
                Message.of(
                        "maker.merged",
                        maker.name(),
                        makers.get(collection, targetId).name()));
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

    public List<MakerSummary> getOthers() {
        return others;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public @Nullable Long getTarget() {
        return target;
    }

    public void setTarget(@Nullable Long target) {
        this.target = target;
    }
}
