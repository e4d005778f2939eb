package app.vitrine.site.mail;

import app.vitrine.platform.database.Versioned;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.audit.AuditService;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** The settings of the mail server, and the button that tries them. */
@Named
@RequestScoped
@Route(path = "/admin/settings/mail", view = "/admin/settings-mail.xhtml")
public class MailPage extends EditPage {
    @Inject
    private MailService mail;

    @Inject
    private Exchange exchange;

    private List<AuditService.Entry> failures;

    private boolean on;
    private String host;
    private String port;
    private MailSettings.Encryption encryption;
    private String username;
    private String password = "";
    private String sender;
    private String recipient = "";

    @Override
    public void load(Address address) {
        Versioned<MailSettings> stored = mail.versionedSettings();
        setVersion(stored.version());
        failures = mail.recentlyLost();
        on = stored.value().isOn();
        host = stored.value().host();
        port = stored.value().port();
        encryption = stored.value().encryption();
        username = stored.value().username();
        sender = stored.value().sender();
    }

    public void save() {
        mail.update(getVersion(), new MailSettings(host, port, encryption, username, password, sender));
        exchange.redirect("/admin/settings/mail", Message.of("settings.saved"));
    }

    public void test() {
        mail.sendTest(recipient);
        exchange.redirect("/admin/settings/mail", Message.of("mail.test.sent", recipient));
    }

    public List<MailSettings.Encryption> getEncryptions() {
        return List.of(MailSettings.Encryption.values());
    }

    public boolean isOn() {
        return on;
    }

    public String getHost() {
        return host;
    }

    public void setHost(String host) {
        this.host = host;
    }

    public String getPort() {
        return port;
    }

    public void setPort(String port) {
        this.port = port;
    }

    public MailSettings.Encryption getEncryption() {
        return encryption;
    }

    public void setEncryption(MailSettings.Encryption encryption) {
        this.encryption = encryption;
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }

    public String getSender() {
        return sender;
    }

    public void setSender(String sender) {
        this.sender = sender;
    }

    public String getRecipient() {
        return recipient;
    }

    public void setRecipient(String recipient) {
        this.recipient = recipient;
    }

    public List<AuditService.Entry> getFailures() {
        return failures;
    }
}
