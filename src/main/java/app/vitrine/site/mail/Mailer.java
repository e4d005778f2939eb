package app.vitrine.site.mail;

import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.text.Message;
import app.vitrine.site.SiteService;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** The queue of outgoing mail. A mail is stored in the transaction that causes it, and sent after the commit. */
@ServiceHelper
public class Mailer {

    @PersistenceContext
    private EntityManager em;

    @Inject
    private SiteService sites;

    @Inject
    private MailCipher cipher;

    @Inject
    private Event<Outbox.Queued> queued;

    public boolean isOn() {
        return server().isOn();
    }

    /** Queues nothing if the site has no mail server, or the address is empty. */
    public Receipt send(String to, Message subject, Message text) {
        return send(to, "", subject, text);
    }

    /** The same, with an address for replies. */
    public Receipt send(String to, String replyTo, Message subject, Message text) {
        Receipt receipt = new Receipt();
        if (isOn() && !to.isEmpty()) {
            OutgoingMail mail = new OutgoingMail(to, replyTo, subject.text(), cipher.encrypt(text.text()));
            em.persist(mail);
            em.flush();
            queued.fire(new Outbox.Queued(mail.id(), receipt));
        } else {
            receipt.report(Delivery.FAILED);
        }
        return receipt;
    }

    public MailMessage letter(String to, String replyTo, String subject, String text) {
        String name = sites.settings().orElseThrow().name();
        return new MailMessage(server(), name, to, replyTo, name + ": " + subject, text + "\n");
    }

    private MailSettings server() {
        return em.find(MailServer.class, 1L).settings();
    }
}
