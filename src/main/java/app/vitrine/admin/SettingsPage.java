package app.vitrine.admin;

import app.vitrine.media.PictureService;
import app.vitrine.platform.database.Versioned;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.Signup;
import app.vitrine.site.SiteService;
import app.vitrine.site.SiteSettings;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Set;

/** The Settings page of the admin area. */
@Named
@RequestScoped
@Route(path = "/admin/settings", view = "/admin/settings.xhtml")
public class SettingsPage extends EditPage {

    @Inject
    private SiteService sites;

    @Inject
    private PictureService pictures;

    @Inject
    private Exchange exchange;

    private AppearanceForm appearance;
    private Set<String> timeZones;
    private String name;
    private String introduction;
    private Signup signup;
    private String timeZone;
    private Language language;
    private boolean commentsOpen;

    @Override
    public void load(Address address) {
        Versioned<SiteSettings> stored = sites.versionedSettings();
        setVersion(stored.version());
        name = stored.value().name();
        introduction = stored.value().introduction();
        signup = stored.value().signup();
        timeZone = stored.value().timeZone();
        language = stored.value().language();
        commentsOpen = stored.value().commentsOpen();
        appearance = new AppearanceForm(stored.value().appearance(), pictures);
        timeZones = SiteSettings.timeZones(timeZone);
    }

    public void save() {

        sites.update(
                getVersion(),
                new SiteSettings(
                        name,
                        introduction,
                        signup,
                        timeZone,
                        language,
                        commentsOpen,
                        appearance.resolve(exchange.form())));
        exchange.redirect("/admin/settings", Message.of("settings.saved"));
    }

    public List<Signup> getSignups() {
        return List.of(Signup.values());
    }

    public Set<String> getTimeZones() {
        return timeZones;
    }

    public AppearanceForm getAppearance() {
        return appearance;
    }

    public boolean isCommentsOpen() {
        return commentsOpen;
    }

    public void setCommentsOpen(boolean commentsOpen) {
        this.commentsOpen = commentsOpen;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getIntroduction() {
        return introduction;
    }

    public void setIntroduction(String introduction) {
        this.introduction = introduction;
    }

    public Signup getSignup() {
        return signup;
    }

    public void setSignup(Signup signup) {
        this.signup = signup;
    }

    public String getTimeZone() {
        return timeZone;
    }

    public void setTimeZone(String timeZone) {
        this.timeZone = timeZone;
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
}
