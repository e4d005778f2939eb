package app.vitrine.site;

import app.vitrine.platform.database.Editable;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;

/** The one row of settings. It exists from the moment that the site is set up. */
@Entity
public class Site extends Editable {
    private String name;
    private String introduction;

    @Enumerated(EnumType.STRING)
    private Signup signup;

    @Column(name = "time_zone")
    private String timeZone;

    protected Site() {}

    Site(SiteSettings settings) {
        change(settings);
    }

    final void change(SiteSettings settings) {
        settings.check().throwIfAny();
        name = settings.name();
        introduction = settings.introduction();
        signup = settings.signup();
        timeZone = settings.timeZone();
    }

    SiteSettings settings() {
        return new SiteSettings(name, introduction, signup, timeZone);
    }
}
