package app.vitrine.admin.setup;

import app.vitrine.account.AccountFields;
import app.vitrine.account.NewAccount;
import app.vitrine.account.login.Authenticator;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.catalogue.CollectionService;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.CurrentSite;
import app.vitrine.site.Signup;
import app.vitrine.site.SiteSettings;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The page behind the one-time set-up link. Only submitting its form consumes the token. */
@Named
@RequestScoped
@Route(path = "/setup", view = "/setup.xhtml")
public class SetupPage implements Page {
    @Inject
    private SetupService setup;

    @Inject
    private SampleService samples;

    @Inject
    private Catalogue catalogue;

    @Inject
    private CollectionService collections;

    @Inject
    private CurrentSite site;

    @Inject
    private MoveIn moveIn;

    @Inject
    private Authenticator authenticator;

    @Inject
    private Environment environment;

    @Inject
    private Exchange exchange;

    private final AccountFields fields = new AccountFields();
    private String name = "";
    private Signup signup = Signup.CLOSED;
    private boolean withSamples;
    private Language language;
    private String timeZone = ZoneId.systemDefault().getId();

    @Override
    public void load(Address address) {
        if (site.isSetUp()) {
            throw new NotFoundException(Message.of("setup.done"));
        }
        if (!environment.data().isSetupToken(address.parameter("token"))) {
            throw new ForbiddenException(Message.of("setup.waiting"));
        }
        // Nobody but the owner gets this far, and there is no site yet whose language this would change.
        language = Language.preferredOf(Collections.list(exchange.request().getLocales()));
        Language.use(language);
    }

    public void setUp() {
        NewAccount admin = fields.toNewAccount();
        setup.setUp(SiteSettings.initial(name, signup).in(language, timeZone), admin);
        Language.use(language);
        environment.data().deleteSetupToken();
        authenticator.logIn(admin.username(), admin.password().text(), false);
        if (withSamples) {
            samples.add();
        } else {
            catalogue.getCollections().forEach(unused -> collections.delete(unused.id()));
        }
        exchange.redirect(withSamples ? "/" : "/admin/imports", Message.of("setup.welcome"));
    }

    public void restore() throws IOException, SQLException {
        List<Upload> uploads = exchange.form().uploads();
        if (uploads.isEmpty()) {
            throw new InvalidException(Message.of("setup.backup.missing"));
        }
        // The file's control comes first in the form, and so counts if both were used.
        if (uploads.get(0).control().equals("folder")) {
            moveIn.restoreFolder(uploads);
        } else {
            moveIn.restore(uploads.get(0));
        }
        exchange.redirect("/login", Message.of("setup.backup.done"));
    }

    public List<Signup> getSignups() {
        return List.of(Signup.values());
    }

    public AccountFields getFields() {
        return fields;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public Signup getSignup() {
        return signup;
    }

    public void setSignup(Signup signup) {
        this.signup = signup;
    }

    public boolean isWithSamples() {
        return withSamples;
    }

    public void setWithSamples(boolean withSamples) {
        this.withSamples = withSamples;
    }

    public List<Language> getLanguages() {
        return List.of(Language.values());
    }

    public Language getLanguage() {
        return language;
    }

    public void setLanguage(Language language) {
        this.language = language;
    }

    public Set<String> getTimeZones() {
        return SiteSettings.timeZones(ZoneId.systemDefault().getId());
    }

    public String getTimeZone() {
        return timeZone;
    }

    public void setTimeZone(String timeZone) {
        this.timeZone = timeZone;
    }
}
