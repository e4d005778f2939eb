package app.vitrine.admin.backup;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.platform.backup.Backups;
import app.vitrine.platform.backup.KeptBackup;
import app.vitrine.platform.config.Environment;
import app.vitrine.site.Signup;
import app.vitrine.site.SiteService;
import app.vitrine.site.SiteSettings;
import app.vitrine.support.Release;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The schedule, with a clock and an executor that the test controls. */
class BackupSchedulerTest {
    private final BackupScheduler scheduler = new BackupScheduler();
    private final List<Object> scheduled = new ArrayList<>();

    @TempDir
    private Path data;

    /** Runs the hourly task at this time, and gives the names of the backups. */
    private List<String> runAt(String time) throws IllegalAccessException {
        Backups backups = new Backups(
                new Environment(Map.of("VITRINE_DATA", data.toString())::get),
                Clock.fixed(Instant.parse(time), ZoneOffset.UTC));
        FieldUtils.writeField(scheduler, "backups", backups, true);
        ((Runnable) scheduled.get(0)).run();
        return backups.list().stream().map(KeptBackup::name).toList();
    }

    @Test
    void itChecksEveryHourAndMakesOneBackupADay() throws Exception {
        Release.FIRST.copyDataTo(data);
        Object executor = Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ManagedScheduledExecutorService.class},
                (proxy, method, arguments) -> {
                    scheduled.addAll(List.of(arguments));
                    return null;
                });
        FieldUtils.writeField(scheduler, "executor", executor, true);
        FieldUtils.writeField(
                scheduler,
                "sites",
                new SiteService() {
                    @Override
                    public Optional<SiteSettings> settings() {
                        return Optional.of(SiteSettings.initial("Club", Signup.CLOSED));
                    }
                },
                true);

        scheduler.start(null);

        assertThat(scheduled).endsWith(1L, 60L, TimeUnit.MINUTES);
        assertThat(runAt("2026-03-01T09:00:00Z")).containsExactly("daily-2026-03-01-090000.zip");
        assertThat(runAt("2026-03-01T23:00:00Z")).hasSize(1);
        assertThat(runAt("2026-03-02T00:00:00Z")).hasSize(2);
    }
}
