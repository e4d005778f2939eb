package app.vitrine.account;

import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.site.mail.MailAddresses;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;

/** The input for creating an account. The email may be empty. */
public record NewAccount(
        // ASCII only: with more, a Cyrillic "а" could make a second "admin".
        @Pattern(regexp = "[A-Za-z0-9]{4,25}", message = "account.username.invalid")
        String username,

        @Email(regexp = "|.+@[^.]+(\\.[^.]+)+", message = "account.email.invalid")
        @Size(max = 254, message = "form.tooLong")
        String email,

        NewPassword password) {

    public NewAccount {
        username = Text.line(username);
        email = Text.line(email);
    }

    /** Returns an address that was typed on its own, tidied. Throws if it is not one that an account could have. */
    public static String requireEmail(String typed) {
        NewAccount details = new NewAccount("anyone", typed, new NewPassword("", ""));
        details.checkEmail().throwIfAny();
        return details.email();
    }

    /** All the rules that need no database. */
    public Problems check(String siteName) {
        return password.check(checkNames(), List.of(username, email, siteName));
    }

    /** Also requires an email address. */
    public Problems checkEmail() {
        return new Problems()
                .addIf(email.isEmpty(), "email", Message.of("account.email.missing"))
                .addAll(checkNames());
    }

    private Problems checkNames() {
        return MailAddresses.check(Problems.in(this), "email", email);
    }
}
