package app.vitrine.account;

import app.vitrine.platform.config.Environment;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.Pbkdf2PasswordHash;
import java.text.Normalizer;
import java.util.Base64;
import java.util.Map;

/** The one configured {@link Pbkdf2PasswordHash}: injected anywhere else, it would run 2,048 iterations. */
@ApplicationScoped
public class PasswordHasher {
    private static final String ALGORITHM = "PBKDF2WithHmacSHA256";
    private static final int BYTES = 32;

    @Inject
    private Pbkdf2PasswordHash pbkdf2;

    @Inject
    private Environment environment;

    @PostConstruct
    void configure() {
        pbkdf2.initialize(Map.of(
                "Pbkdf2PasswordHash.Algorithm", ALGORITHM,
                "Pbkdf2PasswordHash.Iterations", Integer.toString(environment.passwordIterations()),
                "Pbkdf2PasswordHash.SaltSizeBytes", Integer.toString(BYTES),
                "Pbkdf2PasswordHash.KeySizeBytes", Integer.toString(BYTES)));
    }

    /** Keyboards differ in the code points that they send for one letter. */
    static String normalise(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    String hash(String password) {
        return pbkdf2.generate(normalise(password).toCharArray());
    }

    boolean matches(String password, String hash) {
        return pbkdf2.verify(normalise(password).toCharArray(), hash);
    }

    /** A hash reads {@code algorithm:iterations:salt:key}. */
    boolean isOutdated(String hash) {
        return Integer.parseInt(hash.split(":", -1)[1]) < environment.passwordIterations();
    }

    /** Matches no password, and takes as long to say so as a real hash: timing does not reveal who has an account. */
    String decoy() {
        String zeros = Base64.getEncoder().encodeToString(new byte[BYTES]);
        return String.join(":", ALGORITHM, Integer.toString(environment.passwordIterations()), zeros, zeros);
    }
}
