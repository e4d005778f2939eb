package app.vitrine.catalogue;

import app.vitrine.account.CurrentUser;
import app.vitrine.account.Visibility;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.http.Address;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The catalogue as the request's reader may see it. All that shows catalogue data starts here, and so cannot name
 * another collection, field or item.
 */
@Named
@RequestScoped
public class Catalogue {
    @Inject
    private Provider<CollectionService> service;

    @Inject
    private QueryCache queryCache;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Exchange exchange;

    private Visibility audience;
    private CollectionService.Visible visible;

    @PostConstruct
    void load() {
        audience = exchange.isForEveryone() ? Visibility.PUBLIC : currentUser.audience();
        visible = queryCache.get(
                List.of(Catalogue.class, audience), () -> service.get().seenBy(audience));
    }

    /** The reader's, for the keys of caches. */
    public Visibility audience() {
        return audience;
    }

    public List<CollectionDefinition> getCollections() {
        return visible.collections();
    }

    public Optional<CollectionDefinition> find(String slug) {
        return visible.collections().stream()
                .filter(collection -> collection.slug().equals(slug))
                .findFirst();
    }

    /** The one that an address names as {@code {collection}}. */
    public CollectionDefinition collectionAt(Address address) {
        return find(address.variable("collection")).orElseThrow(NotFoundException::new);
    }

    /** Whether a link leads into a collection that the caller may not see. */
    public boolean isClosed(String link) {
        return visible.closedPaths().stream().anyMatch(path -> link.matches(".*" + Pattern.quote(path) + "([/?#].*)?"));
    }
}
