package app.vitrine.account.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.platform.config.Tokens;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Proof of work: the browser must find a number that, after the challenge, gives a hash that starts with two zero
 * bytes. That takes it a second or two. A challenge is signed, so nothing is kept until one is used.
 */
@ApplicationScoped
public class Captcha {
    private static final Duration LIFE = Duration.ofHours(2);
    private static final Pattern ANSWER = Pattern.compile("((\\d{1,15})\\.[\\w-]{43})\\.([\\w-]{43})\\.\\d{1,12}");

    private final String key = Tokens.random();
    private final Map<String, Boolean> used = Caffeine.newBuilder()
            .expireAfterWrite(LIFE)
            .executor(Runnable::run)
            .<String, Boolean>build()
            .asMap();

    @Inject
    private Clock clock;

    String challenge() {
        String unsigned = clock.millis() + "." + Tokens.random();
        return unsigned + "." + Tokens.sign(key, unsigned);
    }

    /** The answer is the challenge, a dot and the number. Each challenge is good for one try. */
    boolean accepts(String answer) {
        Matcher parts = ANSWER.matcher(answer);
        byte[] hash = Tokens.sha256(answer.getBytes(UTF_8));
        return parts.matches()
                && hash[0] == 0
                && hash[1] == 0
                && Tokens.same(parts.group(3), Tokens.sign(key, parts.group(1)))
                && Long.parseLong(parts.group(2)) > clock.millis() - LIFE.toMillis()
                && used.putIfAbsent(parts.group(1), true) == null;
    }
}
