package app.vitrine.site;

import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.Network;
import app.vitrine.platform.database.QueryCache;
import app.vitrine.platform.text.Dates;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import jakarta.servlet.ServletContext;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** The settings as every view sees them, read once for each request. */
@Named("site")
@RequestScoped
public class CurrentSite {
    @Inject
    private Environment environment;

    @Inject
    private ServletContext context;

    @Inject
    private Provider<SiteService> sites;

    @Inject
    private QueryCache queryCache;

    private SiteSettings settings;
    private boolean setUp;

    @PostConstruct
    void load() {
        Optional<SiteSettings> stored =
                queryCache.get(SiteSettings.class, () -> sites.get().settings());
        setUp = stored.isPresent();
        settings = stored.orElseGet(() -> SiteSettings.initial(SiteSettings.DEFAULT_NAME, Signup.CLOSED));
    }

    public boolean isSetUp() {
        return setUp;
    }

    public SiteSettings getSettings() {
        return settings;
    }

    public String getFooterHtml() {
        return settings.appearance().footer().html();
    }

    public String getName() {
        return settings.name();
    }

    public String getIntroduction() {
        return settings.introduction();
    }

    public boolean isOpen() {
        return settings.signup() != Signup.CLOSED && settings.signup() != Signup.INVITATION;
    }

    /** Whether a stranger becomes a member without anyone's approval. */
    public boolean isOpenToAnyone() {
        return settings.signup() == Signup.AUTHORS || settings.signup() == Signup.MEMBERS;
    }

    /** The day in the site's time zone. */
    public String date(Instant instant) {
        return Dates.format(LocalDate.ofInstant(instant, settings.zone()));
    }

    public String dateAndTime(Instant instant) {
        return date(instant) + ", "
                + LocalTime.ofInstant(instant, settings.zone()).truncatedTo(ChronoUnit.MINUTES);
    }

    /** Whether its address works only on this machine or in its network. */
    public boolean isLocal() {
        return Network.isLocalHost(URI.create(url("")).getHost());
    }

    /** A path of this site as a whole address, for use on other sites. */
    public String url(String path) {
        return environment.url(context.getContextPath()) + path;
    }
}
