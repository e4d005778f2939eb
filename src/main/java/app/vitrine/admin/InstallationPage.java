package app.vitrine.admin;

import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;

/** All that {@link InstallationCheck} finds. */
@RequestScoped
@Route(path = "/admin/settings/installation", view = "/admin/installation.xhtml")
public class InstallationPage implements Page {
    @Override
    public void load(Address address) {
        // The view asks the check itself, as the dashboard does.
    }
}
