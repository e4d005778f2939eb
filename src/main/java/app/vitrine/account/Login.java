package app.vitrine.account;

import app.vitrine.platform.Tokens;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;

/** One browser's stay in an account. Only the hash of its token is stored, so a copy of the database logs nobody in. */
@Entity
public class Login {
    static final Duration LIFE = Duration.ofDays(1);
    static final Duration REMEMBERED_LIFE = Duration.ofDays(15);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(name = "token_hash")
    private String tokenHash;

    @ManyToOne
    @JoinColumn(name = "account_id")
    @SuppressWarnings("UnusedVariable") // Queries read it.
    private Account account;

    @Column(name = "expires_at")
    private Instant expiresAt;

    protected Login() {}

    Login(Account account, String token, boolean remembered, Instant now) {
        this.account = account;
        tokenHash = Tokens.hash(token);
        expiresAt = now.plus(remembered ? REMEMBERED_LIFE : LIFE);
    }
}
