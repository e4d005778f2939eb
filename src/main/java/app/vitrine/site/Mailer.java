package app.vitrine.site;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.text.Message;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** Posts letters for services. One leaves only when its transaction has committed, and not at all without a server. */
@Stateless
@TransactionAttribute(SUPPORTS)
public class Mailer {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private SiteService sites;

    @Inject
    private Event<Letter> outbox;

    public boolean isOn() {
        return server().isOn();
    }

    public void send(String to, Message subject, Message text) {
        if (isOn() && !to.isEmpty()) {
            outbox.fire(letter(to, subject, text));
        }
    }

    public Letter letter(String to, Message subject, Message text) {
        String name = sites.settings().orElseThrow().name();
        return new Letter(server(), name, to, name + ": " + subject.text(), text.text() + "\n");
    }

    private MailSettings server() {
        return em.find(MailServer.class, 1L).settings();
    }
}
