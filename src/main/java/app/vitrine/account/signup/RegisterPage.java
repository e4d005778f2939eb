package app.vitrine.account.signup;

import app.vitrine.account.AccountFields;
import app.vitrine.account.AccountStatus;
import app.vitrine.account.CurrentUser;
import app.vitrine.account.NewAccount;
import app.vitrine.account.Role;
import app.vitrine.account.login.Authenticator;
import app.vitrine.account.security.SpamGuard;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Where newcomers create their own account. */
@Named
@RequestScoped
@Route(path = "/register", view = "/account/login/register.xhtml")
public class RegisterPage implements Page {
    @Inject
    private RegistrationService registrations;

    @Inject
    private Authenticator authenticator;

    @Inject
    private CurrentUser currentUser;

    @Inject
    private Exchange exchange;

    private final AccountFields fields = new AccountFields();
    private String invitation;
    private Role role;

    @Override
    public void load(Address address) {
        invitation = address.parameter("invitation");
        role = registrations.newcomersRole(invitation);

        if (currentUser.isLoggedIn()) {
            exchange.redirect("/");
        }
    }

    public void register() {
        SpamGuard.requireEmptyTrap(exchange.form());
        NewAccount details = fields.toNewAccount();
        RegistrationService.Registered account =
                registrations.register(details, invitation, exchange.form().value("ref-proof"));
        if (account.status() == AccountStatus.ACTIVE) {
            boolean loggedIn =
                    authenticator.logIn(details.username(), details.password().text(), false);
            exchange.redirect(loggedIn ? "/" : "/login", Message.of("register.done", details.username()));
        } else {
            exchange.redirect(
                    "/login",
                    account.confirmation()
                            .map(delivery -> Message.of("register.UNCONFIRMED", delivery.describe(details.email())))
                            .orElse(Message.of("register.UNAPPROVED")));
        }
    }

    public AccountFields getFields() {
        return fields;
    }

    public Role getRole() {
        return role;
    }

    public boolean isInvited() {
        return !invitation.isEmpty();
    }
}
