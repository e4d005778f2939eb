package app.vitrine.account;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The login form. */
@Named
@RequestScoped
@Route(path = "/login", view = "/login.xhtml")
public class LoginPage implements Page {
    @Inject
    private Authenticator authenticator;

    @Inject
    private Visitor visitor;

    @Inject
    private Exchange exchange;

    private String next;
    private String username = "";
    private String password = "";
    private boolean remember;

    @Override
    public void load(Address address) {
        next = ReturnPath.of(address);
        if (visitor.isLoggedIn()) {
            exchange.redirect(next);
        }
    }

    public void logIn() {
        authenticator.logIn(username, password, remember);
        exchange.redirect(next, Message.of("login.done", visitor.getUsername()));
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
