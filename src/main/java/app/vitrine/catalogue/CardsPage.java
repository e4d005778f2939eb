package app.vitrine.catalogue;

import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;

/** A collection as the public sees it. */
@Named
@RequestScoped
@Route(path = "/catalogue/{collection}", view = "/catalogue/cards.xhtml")
public class CardsPage extends ItemListPage {
    /** Fills the last row at one, two, three and four cards a row. */
    private static final int PAGE_SIZE = 24;

    public CardsPage() {
        super(PAGE_SIZE);
    }
}
