package app.vitrine.account.email;

import app.vitrine.account.CurrentUser;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Where someone who mistyped their address at registration, and so cannot log in, corrects it. */
@Named
@RequestScoped
@Route(path = "/register/email", view = "/account/login/correct-email.xhtml")
public class CorrectEmailPage implements Page {
    @Inject
    private EmailService emails;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Exchange exchange;

    private String username = "";
    private String password = "";
    private String email = "";

    @Override
    public void load(Address address) {
        if (currentUser.isLoggedIn()) {
            exchange.redirect("/account/email");
        }
    }

    public void correct() {
        exchange.redirect(
                "/login",
                Message.of(
                        "register.UNCONFIRMED",
                        emails.correct(username, password, email).describe(email)));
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

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }
}
