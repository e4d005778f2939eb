package app.vitrine.catalogue.item;

import app.vitrine.account.CurrentUser;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.browse.ItemListService;
import app.vitrine.catalogue.browse.ItemQuery;
import app.vitrine.catalogue.browse.Scope;
import app.vitrine.catalogue.view.CardsPage;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.CurrentSite;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item's public page. Its query is that of the list that the visitor came from. */
@Named
@RequestScoped
@Route(path = "/catalogue/{collection}/{id}", view = "/catalogue/item.xhtml", cached = Route.Cached.FOR_ANONYMOUS)
public class ItemPage implements Page {
    @Inject
    private Catalogue catalogue;

    @Inject
    private ItemService items;

    @Inject
    private ItemListService lists;

    @Inject
    private RelatedItemService relatedItems;

    @Inject
    private FeaturedItemService featuredItems;

    @Inject
    private Mentions blog;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private CurrentSite site;

    @Inject
    private Exchange exchange;

    private ItemDetail item;
    private ItemView view;
    private List<Mentions.Mention> mentions;
    private List<ItemSummary> related;
    private Address list;
    private ItemListService.@Nullable Position position;
    private boolean featured;

    @Override
    public void load(Address address) {
        CollectionDefinition collection = catalogue.collectionAt(address).onSite(address);
        item = items.get(collection, address.id());
        view = ItemView.of(item);
        mentions = blog.of(address.id());
        related = relatedItems.find(item.summary());
        ItemQuery.requireShort(address);
        ItemQuery query = ItemQuery.of(collection, Scope.PUBLIC, address);
        list = query.reduce(address);
        position = lists.positionOf(address.id(), lists.match(query)).orElse(null);
        featured = currentUser.isEditor() && featuredItems.isFeatured(address.id());
    }

    public void feature() {
        featuredItems.feature(item.summary().id());
        exchange.redirect(list.link(), Message.of("item.featured.added"));
    }

    public void unfeature() {
        featuredItems.remove(item.summary().id());
        exchange.redirect(list.link(), Message.of("item.featured.removed"));
    }

    /** The page of the list that has this item. */
    public String getBack() {
        int page = position == null ? 1 : (position.number() - 1) / CardsPage.PAGE_SIZE + 1;
        return list.with("page", page > 1 ? List.of(Integer.toString(page)) : List.of())
                .linkAt(item.summary().collection().path());
    }

    /** The query for links to other items, which keeps a preview going. */
    public String getCarried() {
        return list.withoutQuery()
                .with(CollectionDefinition.PREVIEW, list.parameters(CollectionDefinition.PREVIEW))
                .linkAt("");
    }

    public String neighbour(long id) {
        return list.linkAt(item.summary().collection().path() + "/" + id);
    }

    public String getStructuredData() {
        return StructuredData.of(item, site::url);
    }

    public ItemListService.@Nullable Position getPosition() {
        return position;
    }

    public List<Mentions.Mention> getPosts() {
        return mentions.stream().filter(mention -> !mention.page()).toList();
    }

    public List<Mentions.Mention> getPages() {
        return mentions.stream().filter(Mentions.Mention::page).toList();
    }

    public ItemView getView() {
        return view;
    }

    public List<ItemSummary> getRelated() {
        return related;
    }

    public boolean isFeatured() {
        return featured;
    }
}
