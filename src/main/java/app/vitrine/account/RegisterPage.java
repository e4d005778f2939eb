package app.vitrine.account;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Where newcomers create their own account. */
@Named
@RequestScoped
@Route(path = "/register", view = "/register.xhtml")
public class RegisterPage implements Page {
    @Inject
    private RegistrationService registrations;

    @Inject
    private Authenticator authenticator;

    @Inject
    private Visitor visitor;

    @Inject
    private Exchange exchange;

    private final AccountFields fields = new AccountFields();
    private Role role;

    @Override
    public void load(Address address) {
        role = registrations.newcomersRole();
        if (visitor.isLoggedIn()) {
            exchange.redirect("/");
        }
    }

    public void register() {
        NewAccount details = fields.toNewAccount();
        registrations.register(details);
        authenticator.logIn(details.username(), details.password().text(), false);
        exchange.redirect("/", Message.of("register.done", details.username()));
    }

    public AccountFields getFields() {
        return fields;
    }

    public Role getRole() {
        return role;
    }
}
