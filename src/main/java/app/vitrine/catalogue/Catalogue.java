package app.vitrine.catalogue;

import app.vitrine.account.CurrentUser;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.web.http.Address;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The collections that the caller may see, read once for each request. To the caller, the others do not exist. */
@Named
@RequestScoped
public class Catalogue {
    @Inject
    private Provider<CollectionService> service;

    @Inject
    private QueryCache queryCache;

    @Inject
    private CurrentUser currentUser;

    private List<CollectionDefinition> all;
    private List<CollectionDefinition> collections;

    @PostConstruct
    void load() {
        all = queryCache.get(Catalogue.class, () -> service.get().all());
        collections = all.stream()
                .filter(collection -> currentUser.maySee(collection.settings().visibility()))
                .toList();
    }

    public List<CollectionDefinition> getCollections() {
        return collections;
    }

    public Optional<CollectionDefinition> find(String slug) {
        return collections.stream()
                .filter(collection -> collection.slug().equals(slug))
                .findFirst();
    }

    /** The one that an address names as {@code {collection}}. */
    public CollectionDefinition collectionAt(Address address) {
        return find(address.variable("collection")).orElseThrow(NotFoundException::new);
    }

    /** Whether a link leads into a collection that the caller may not see. */
    public boolean isClosed(String link) {
        return all.size() > collections.size()
                && all.stream()
                        .filter(collection -> !collections.contains(collection))
                        .flatMap(collection -> Stream.of(collection.path(), "/catalogue/" + collection.slug()))
                        .anyMatch(path -> link.matches(".*" + Pattern.quote(path) + "([/?#].*)?"));
    }
}
