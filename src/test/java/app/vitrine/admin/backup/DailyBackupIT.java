package app.vitrine.admin.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import app.vitrine.support.Slow;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@Slow
class DailyBackupIT extends PageTest {
    @Test
    void aRunningSiteMakesOneByItselfAndTheDashboardShowsIt() {
        Browser admin = loggedIn(Role.ADMIN);

        // It is due a minute after the start, which the other slow tests have usually filled.
        await().atMost(Duration.ofMinutes(3))
                .until(() -> admin.open("/admin/backups").texts("td").contains("Daily"));

        assertThat(admin.open("/admin").text()).contains("Last good backup");
        assertThat(loggedIn(Role.EDITOR).open("/admin").text()).doesNotContain("backup");
    }
}
