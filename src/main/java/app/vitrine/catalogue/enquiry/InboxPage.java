package app.vitrine.catalogue.enquiry;

import app.vitrine.platform.database.Versioned;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.EditPage;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.http.Address;
import app.vitrine.site.mail.MailService;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.apache.commons.lang3.math.NumberUtils;

/** The settings for enquiries. */
@Named
@RequestScoped
@Route(path = "/admin/settings/enquiries", view = "/admin/settings-enquiries.xhtml")
public class InboxPage extends EditPage {
    @Inject
    private InboxService inbox;

    @Inject
    private MailService mail;

    @Inject
    private Exchange exchange;

    private boolean contactPage;
    private String recipient;
    private String days;
    private boolean mailed;
    private boolean mailsNobody;

    @Override
    public void load(Address address) {
        Versioned<Inbox.Settings> stored = inbox.versionedSettings();
        setVersion(stored.version());
        contactPage = stored.value().contactPage();
        recipient = stored.value().recipient();
        days = Integer.toString(stored.value().keptDays());
        mailed = mail.isOn();
        mailsNobody = inbox.mailsNobody();
    }

    public void save() {
        inbox.update(
                getVersion(),
                new Inbox.Settings(contactPage, Text.line(recipient), NumberUtils.toInt(Text.line(days), -1)));
        exchange.redirect("/admin/settings/enquiries", Message.of("settings.saved"));
    }

    public boolean isMailed() {
        return mailed;
    }

    public boolean isMailsNobody() {
        return mailsNobody;
    }

    public boolean isContactPage() {
        return contactPage;
    }

    public void setContactPage(boolean contactPage) {
        this.contactPage = contactPage;
    }

    public String getRecipient() {
        return recipient;
    }

    public void setRecipient(String recipient) {
        this.recipient = recipient;
    }

    public String getDays() {
        return days;
    }

    public void setDays(String days) {
        this.days = days;
    }
}
