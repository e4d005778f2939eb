package app.vitrine.admin;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DailyBackupIT extends PageTest {
    @Test
    @Timeout(180)
    void aRunningSiteMakesOneByItselfAndTheDashboardShowsIt() throws InterruptedException {
        Browser admin = loggedIn(Role.ADMIN);

        // It is due a minute after the start, which has usually passed.
        while (!admin.open("/admin/backups").texts("td").contains("Daily")) {
            TimeUnit.SECONDS.sleep(1);
        }

        assertThat(admin.open("/admin").text()).contains("Last good backup");
        assertThat(loggedIn(Role.EDITOR).open("/admin").text()).doesNotContain("backup");
    }
}
