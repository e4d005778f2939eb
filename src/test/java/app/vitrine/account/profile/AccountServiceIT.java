package app.vitrine.account.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.vitrine.account.NewAccount;
import app.vitrine.account.NewPassword;
import app.vitrine.account.Role;
import app.vitrine.account.VerifiedAccount;
import app.vitrine.account.login.LoginService;
import app.vitrine.account.password.PasswordHasher;
import app.vitrine.account.password.PasswordService;
import app.vitrine.account.signup.RegistrationService;
import app.vitrine.admin.setup.SetupService;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.site.Signup;
import app.vitrine.site.SiteSettings;
import app.vitrine.support.ServiceTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccountServiceIT extends ServiceTest {
    @Inject
    private AccountService accounts;

    @Inject
    private RegistrationService registrations;

    @Inject
    private PasswordService passwords;

    @Inject
    private LoginService logins;

    @Inject
    private PasswordHasher hasher;

    @Inject
    private SetupService setup;

    private static NewAccount details() {
        return new NewAccount(unique("new"), "", new NewPassword(PASSWORD, PASSWORD));
    }

    @Test
    void anEditorCannotManagePeople() {
        long self = accountId(become(Role.EDITOR));

        assertDenied(() -> accounts.search("", 1));
        assertDenied(() -> accounts.changeAccess(self, 1, Role.ADMIN, false));
        assertDenied(() -> accounts.remove(self, null));
        assertDenied(() -> registrations.add(details(), Role.ADMIN));
    }

    @Test
    void aSiteIsSetUpOnlyOnce() {
        assertThatThrownBy(() -> setup.setUp(SiteSettings.initial("Mine", Signup.AUTHORS), details()))
                .isInstanceOf(NotFoundException.class);
    }

    @Test
    void theHashForAnUnknownNameCostsWhatARealOneDoes() {
        List<String> real = List.of(hasher.hash(PASSWORD).split(":"));
        List<String> decoy = List.of(hasher.decoy().split(":"));

        assertThat(decoy.subList(0, 2)).isEqualTo(real.subList(0, 2));
        assertThat(decoy.get(3)).hasSameSizeAs(real.get(3));
        assertThat(hasher.matches(PASSWORD, hasher.decoy())).isFalse();
    }

    @Test
    void aPasswordMatchesHoweverTheKeyboardComposedIt() {
        assertThat(hasher.matches("cre\u0300me bru\u0302le\u0301e", hasher.hash("crème brûlée")))
                .isTrue();
    }

    @Test
    void aPasswordThatChangedWhileItWasCheckedStartsNoLogin() {
        String name = become(Role.MEMBER);
        VerifiedAccount thief = passwords.verify(name, PASSWORD, "").orElseThrow();

        passwords.change(PASSWORD, new NewPassword("lantern gravel fjord", "lantern gravel fjord"));

        assertThatThrownBy(() -> logins.start(thief, false, "", "")).isInstanceOf(InvalidException.class);
    }

    @Test
    void anHeirMustBeSomeoneElseWhoMayWrite() {
        become(Role.ADMIN);
        long leaving = accountId(newUser(Role.AUTHOR));

        assertInvalid(() -> accounts.remove(leaving, leaving), "heir", "Choose");
        assertInvalid(() -> accounts.remove(leaving, accountId(newUser(Role.MEMBER))), "heir", "Choose");
    }
}
