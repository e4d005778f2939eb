package app.vitrine.admin;

import app.vitrine.platform.config.Version;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;

/** The version, and all that {@link InstallationCheck} finds. */
@Named
@RequestScoped
@Route(path = "/admin/settings/installation", view = "/admin/installation.xhtml")
public class InstallationPage implements Page {
    @Override
    public void load(Address address) {
        // The view asks the check itself, as the dashboard does.
    }

    public String getVersion() {
        return Version.NUMBER;
    }
}
