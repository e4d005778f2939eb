package app.vitrine.admin.setup;

import app.vitrine.account.NewAccount;
import app.vitrine.account.signup.RegistrationService;
import app.vitrine.site.SiteService;
import app.vitrine.site.SiteSettings;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;

/** Creates the site and its first admin, both or neither. */
@Stateless
@PermitAll
public class SetupService {
    @Inject
    private SiteService sites;

    @Inject
    private RegistrationService registrations;

    public void setUp(SiteSettings settings, NewAccount admin) {
        settings.check().addAll(admin.check(settings.name())).throwIfAny();
        sites.create(settings);
        registrations.createFirstAdmin(admin);
    }
}
