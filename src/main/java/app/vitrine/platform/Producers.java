package app.vitrine.platform;

import app.vitrine.platform.backup.Backups;
import app.vitrine.platform.config.Environment;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Makes the clock, the configuration and the backups injectable. */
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

    @Produces
    @Singleton
    Backups backups(Environment environment, Clock clock) {
        return new Backups(environment, clock);
    }
}
