package app.vitrine.account;

import app.vitrine.platform.database.Editable;
import app.vitrine.platform.text.Keys;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A person who can log in. */
@Entity
public class Account extends Editable {
    private String username;

    @Column(name = "username_key")
    private String usernameKey;

    private @Nullable String email;

    @Column(name = "email_key")
    private @Nullable String emailKey;

    @Column(name = "password_hash")
    private String passwordHash;

    @Enumerated(EnumType.STRING)
    private Role role;

    private boolean disabled;

    @Column(name = "created_at")
    private Instant createdAt;

    protected Account() {}

    Account(NewAccount details, String passwordHash, Role role, Instant now) {
        username = details.username();
        usernameKey = Keys.identity(username);
        if (!details.email().isEmpty()) {
            email = details.email();
            emailKey = Keys.identity(email);
        }
        this.passwordHash = passwordHash;
        this.role = role;
        createdAt = now;
    }

    public String username() {
        return username;
    }

    String passwordHash() {
        return passwordHash;
    }

    boolean isDisabled() {
        return disabled;
    }

    boolean isActiveAdmin() {
        return role == Role.ADMIN && !disabled;
    }

    void changePasswordHash(String newHash) {
        passwordHash = newHash;
    }

    void changeAccess(Role newRole, boolean nowDisabled) {
        role = newRole;
        disabled = nowDisabled;
    }

    AccountSummary summary() {
        return new AccountSummary(id(), username, email, role, disabled, createdAt, version());
    }
}
