package app.vitrine.account.profile;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.account.email.EmailService;
import app.vitrine.account.password.ReauthenticationPage;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Changes one's email address. */
@Named
@RequestScoped
@Route(path = "/account/email", view = "/account/email.xhtml")
public class EmailPage extends ReauthenticationPage {
    @Inject
    private EmailService emails;

    @Inject
    private AccountService accounts;

    @Inject
    private Exchange exchange;

    private String email;

    @Override
    public void load(Address address) {
        email = requireNonNullElse(accounts.own().email(), "");
    }

    public void save() {
        exchange.redirect(
                "/account",
                emails.change(getCurrentPassword(), email)
                        .map(delivery -> Message.of("confirm.asked", delivery.describe(email)))
                        .orElse(Message.of("notice.saved", email)));
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }
}
