package app.vitrine.site;

import app.vitrine.platform.database.Versioned;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The Settings page of the admin area. */
@Named
@RequestScoped
@Route(path = "/admin/settings", view = "/admin/settings.xhtml")
public class SettingsPage extends EditPage {
    private static final Pattern PLACE = Pattern.compile("UTC|(?!Etc|SystemV|US|Brazil|Canada|Chile|Mexico)\\w+/.+");

    @Inject
    private SiteService sites;

    @Inject
    private Exchange exchange;

    private final Set<String> timeZones = new TreeSet<>();
    private String name;
    private String introduction;
    private Signup signup;
    private String timeZone;

    @Override
    public void load(Address address) {
        Versioned<SiteSettings> stored = sites.edit();
        setVersion(stored.version());
        name = stored.value().name();
        introduction = stored.value().introduction();
        signup = stored.value().signup();
        timeZone = stored.value().timeZone();
        ZoneId.getAvailableZoneIds().stream().filter(PLACE.asMatchPredicate()).forEach(timeZones::add);
        timeZones.add(timeZone);
    }

    public void save() {
        sites.update(getVersion(), new SiteSettings(name, introduction, signup, timeZone));
        exchange.redirect("/admin/settings", Message.of("settings.saved"));
    }

    public List<Signup> getSignups() {
        return List.of(Signup.values());
    }

    public Set<String> getTimeZones() {
        return timeZones;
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
}
