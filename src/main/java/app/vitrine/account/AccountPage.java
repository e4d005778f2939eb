package app.vitrine.account;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Address;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** One's own account, and the form that changes its password. */
@Named
@RequestScoped
@Route(path = "/account", view = "/account/overview.xhtml")
public class AccountPage implements Page {
    @Inject
    private AccountService accounts;

    @Inject
    private PasswordService passwords;

    @Inject
    private Exchange exchange;

    private AccountSummary account;
    private String currentPassword = "";
    private String password = "";
    private String passwordConfirmation = "";

    @Override
    public void load(Address address) {
        account = accounts.own();
    }

    public void changePassword() {
        passwords.change(currentPassword, new NewPassword(password, passwordConfirmation));
        exchange.redirect("/account", Message.of("password.changed"));
    }

    public AccountSummary getAccount() {
        return account;
    }

    public String getCurrentPassword() {
        return currentPassword;
    }

    public void setCurrentPassword(String currentPassword) {
        this.currentPassword = currentPassword;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }

    public String getPasswordConfirmation() {
        return passwordConfirmation;
    }

    public void setPasswordConfirmation(String passwordConfirmation) {
        this.passwordConfirmation = passwordConfirmation;
    }
}
