package app.vitrine.support;

import app.vitrine.account.Role;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A page test during which the site sends its mail to a scripted server. */
public abstract class MailPageTest extends PageTest {
    protected ScriptedSmtp server;
    protected Browser admin;

    @BeforeEach
    protected void setUpMail() throws IOException {
        server = new ScriptedSmtp();
        admin = server.configure(loggedIn(Role.ADMIN));
    }

    @AfterEach
    protected void switchMailOff() throws IOException {
        admin.open("/admin/settings/mail").fill("SMTP server", "").press("Save");
        server.close();
    }
}
