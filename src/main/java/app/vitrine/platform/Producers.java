package app.vitrine.platform;

import app.vitrine.platform.config.Environment;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Makes the clock and the configuration injectable. */
@ApplicationScoped
public class Producers {
    @Produces
    @Singleton
    Clock clock() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    Environment environment() {
        return Environment.ofContainer();
    }
}
