package app.vitrine.admin.setup;

import app.vitrine.account.NewAccount;
import app.vitrine.account.NewPassword;
import app.vitrine.account.password.PepperService;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.StartException;
import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Message;
import app.vitrine.site.Signup;
import app.vitrine.site.SiteService;
import app.vitrine.site.SiteSettings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Logger;

/** Sets a new site up from the environment, or else creates the one-time set-up link. */
@ApplicationScoped
public class FirstStart {
    private static final Logger LOG = Logger.getLogger(FirstStart.class.getName());

    @Inject
    private SiteService sites;

    @Inject
    private SetupService setup;

    @Inject
    private Environment environment;

    @Inject
    private PepperService pepper;

    void start(@Observes @Initialized(ApplicationScoped.class) ServletContext context) {
        if (open()) {
            return;
        }
        if (environment.adminUser().isPresent()) {
            setUpUnattended();
            environment.data().deleteSetupToken();
        } else {
            // Kept over a restart, so that a link which someone has already copied still works.
            String token = environment.data().setupToken().orElseGet(Tokens::random);
            environment.data().writeSetupToken(token);
            LOG.info(() -> "Set up your site at " + environment.setupLink(context.getContextPath(), token));
        }
    }

    /** Makes ready the site that the database holds. Returns false if there is none yet. */
    boolean open() {
        pepper.check().ifPresent(fault -> {
            throw new StartException(fault);
        });
        Optional<SiteSettings> settings = sites.settings();
        settings.ifPresent(site -> {
            Language.use(site.language());
            sites.upgradeIndex();
            environment.data().deleteSetupToken();
        });
        return settings.isPresent();
    }

    private void setUpUnattended() {
        String password = environment.adminPassword().orElseThrow();
        NewAccount admin =
                new NewAccount(environment.adminUser().orElseThrow(), "", new NewPassword(password, password));
        Signup signup = Signup.valueOf(environment.signup().toUpperCase(Locale.ROOT));
        try {
            setup.setUp(SiteSettings.initial(SiteSettings.DEFAULT_NAME, signup), admin);
        } catch (InvalidException invalid) {
            boolean username = invalid.fields().containsKey("username");
            Message reason = invalid.fields().getOrDefault(username ? "username" : "password", invalid.reason());
            throw new StartException(
                    (username ? "VITRINE_ADMIN_USER" : "VITRINE_ADMIN_PASSWORD") + " is refused: " + reason.text(),
                    invalid);
        }
    }
}
