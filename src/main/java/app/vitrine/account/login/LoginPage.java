package app.vitrine.account.login;

import app.vitrine.account.CurrentUser;
import app.vitrine.account.openid.OpenIdProvider;
import app.vitrine.account.openid.OpenIdService;
import app.vitrine.account.openid.PendingOpenIdLogins;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.mail.MailService;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** The login form. */
@Named
@RequestScoped
@Route(path = "/login", view = "/account/login/login.xhtml")
public class LoginPage implements Page {
    @Inject
    private Authenticator authenticator;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Exchange exchange;

    @Inject
    private OpenIdService openId;

    @Inject
    private PendingOpenIdLogins pendingLogins;

    @Inject
    private MailService mail;

    private String next;
    private String username = "";
    private String password = "";
    private boolean remember;
    private List<OpenIdProvider> providers;
    private String onward = "";
    private boolean byMail;

    @Override
    public void load(Address address) {
        next = ReturnPath.of(address);
        providers = openId.providers();
        byMail = mail.isOn();
        if (currentUser.isLoggedIn()) {
            exchange.redirect(next);
        }
    }

    public void logIn() {
        authenticator.redirectAfterStep(authenticator.logIn(username, password, remember), next);
    }

    public void logInWith(OpenIdProvider provider) {
        onward = pendingLogins.start(provider, 0, next);
    }

    public List<OpenIdProvider> getProviders() {
        return providers;
    }

    public boolean isByMail() {
        return byMail;
    }

    public String getOnward() {
        return onward;
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }

    public boolean isRemember() {
        return remember;
    }

    public void setRemember(boolean remember) {
        this.remember = remember;
    }
}
