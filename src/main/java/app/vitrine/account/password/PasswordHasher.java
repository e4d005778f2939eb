package app.vitrine.account.password;

import app.vitrine.account.NewPassword;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.problem.TooManyException;
import com.password4j.Argon2Function;
import com.password4j.types.Argon2;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.Pbkdf2PasswordHash;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Hashes with the configured algorithm, and verifies any supported one. It holds the only initialised
 * {@link Pbkdf2PasswordHash}; one injected elsewhere would use 2,048 iterations.
 */
@ApplicationScoped
public class PasswordHasher {
    static final String PEPPERED = "peppered:";

    private static final String PBKDF2 = "PBKDF2WithHmacSHA256";
    private static final int BYTES = 32;

    private static final String ARGON2_START = "$argon2id$v=19$m=19456,t=2,p=1$";
    private static final int MAX_WAITING = 20;

    /** Half the cores hash, so that the other half serve readers. */
    private final Semaphore permits =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

    @Inject
    private Pbkdf2PasswordHash pbkdf2;

    @Inject
    private Environment environment;

    @PostConstruct
    void configure() {
        pbkdf2.initialize(Map.of(
                "Pbkdf2PasswordHash.Algorithm", PBKDF2,
                "Pbkdf2PasswordHash.Iterations", Integer.toString(environment.passwordIterations()),
                "Pbkdf2PasswordHash.SaltSizeBytes", Integer.toString(BYTES),
                "Pbkdf2PasswordHash.KeySizeBytes", Integer.toString(BYTES)));
    }

    /** Limits concurrent hashing. Throws {@link TooManyException} if the queue would use up the server's threads. */
    <T> T withPermit(Supplier<T> work) {
        if (permits.getQueueLength() >= MAX_WAITING) {
            throw new TooManyException(Duration.ofSeconds(5));
        }
        permits.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            permits.release();
        }
    }

    public String hash(String password) {
        String prefix = environment.pepper().isPresent() ? PEPPERED : "";
        String secret = secret(password, prefix);
        return prefix
                + withPermit(() -> environment.usesArgon2()
                        ? argon2().hash(secret, Tokens.random()).getResult()
                        : pbkdf2.generate(secret.toCharArray()));
    }

    /** 19 MiB and two passes, as OWASP recommends. Not a constant, as the function keeps that memory from the start. */
    private static Argon2Function argon2() {
        return Argon2Function.getInstance(19_456, 2, 1, BYTES, Argon2.ID);
    }

    /** Call inside {@link #withPermit}. */
    public boolean matches(String password, String stored) {
        String secret = secret(password, stored);
        String hash = withoutPrefix(stored);
        return hash.startsWith("$argon2")
                ? Argon2Function.getInstanceFromHash(hash).check(secret, hash)
                : pbkdf2.verify(secret.toCharArray(), hash);
    }

    /** A PBKDF2 hash reads {@code algorithm:iterations:salt:key}. */
    boolean isOutdated(String stored) {
        String hash = withoutPrefix(stored);
        boolean current = environment.usesArgon2()
                ? hash.startsWith(ARGON2_START)
                : (hash.startsWith(PBKDF2)
                        && Integer.parseInt(hash.split(":", -1)[1]) >= environment.passwordIterations());
        return !current || stored.startsWith(PEPPERED) != environment.pepper().isPresent();
    }

    /**
     * A hash that matches no password but costs as much to check, so that timing does not reveal who has an account.
     */
    public String decoy() {
        String zeros = Base64.getEncoder().encodeToString(new byte[BYTES]);
        return environment.usesArgon2()
                ? ARGON2_START + (zeros + "$" + zeros).replace("=", "")
                : String.join(":", PBKDF2, Integer.toString(environment.passwordIterations()), zeros, zeros);
    }

    private String secret(String password, String stored) {
        return stored.startsWith(PEPPERED)
                ? Tokens.sign(environment.pepper().orElse("none"), NewPassword.normalise(password))
                : NewPassword.normalise(password);
    }

    private static String withoutPrefix(String stored) {
        return stored.startsWith(PEPPERED) ? stored.substring(PEPPERED.length()) : stored;
    }
}
