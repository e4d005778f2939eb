package app.vitrine.catalogue;

import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;

/** A collection as editors see it. */
@Named
@RequestScoped
@Route(path = "/admin/catalogue/{collection}", view = "/admin/catalogue/table.xhtml")
public class ItemTablePage extends ItemListPage {
    private static final int PAGE_SIZE = 50;

    public ItemTablePage() {
        super(PAGE_SIZE);
    }
}
