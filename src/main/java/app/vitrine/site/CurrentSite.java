package app.vitrine.site;

import app.vitrine.platform.text.Message;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** The settings as every view sees them, read once for each request. */
@Named("site")
@RequestScoped
public class CurrentSite {
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern(Message.of("format.date").text(), Locale.ENGLISH);

    @Inject
    private SiteService sites;

    private SiteSettings settings;
    private boolean setUp;

    @PostConstruct
    void load() {
        Optional<SiteSettings> stored = sites.settings();
        setUp = stored.isPresent();
        settings = stored.orElseGet(() -> SiteSettings.initial(SiteSettings.DEFAULT_NAME, Signup.CLOSED));
    }

    public boolean isSetUp() {
        return setUp;
    }

    public String getName() {
        return settings.name();
    }

    public String getIntroduction() {
        return settings.introduction();
    }

    public boolean isOpen() {
        return settings.signup() != Signup.CLOSED;
    }

    /** The day in the site's time zone. */
    public String date(Instant instant) {
        return DATE.format(instant.atZone(settings.zone()));
    }
}
