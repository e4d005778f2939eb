package app.vitrine.catalogue.enquiry;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.account.security.SpamGuard;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Slice;
import app.vitrine.platform.database.Sql;
import app.vitrine.platform.database.SqlRunner;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.platform.web.http.Address;
import app.vitrine.platform.web.http.ClientAddress;
import app.vitrine.site.CurrentSite;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import app.vitrine.site.limit.RateLimit;
import app.vitrine.site.limit.RateLimiter;
import app.vitrine.site.mail.Mailer;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Takes visitors' enquiries, and lets editors work through them. Nothing is ever mailed to the address that was typed.
 */
@Stateless
@RolesAllowed(Roles.EDITOR)
public class EnquiryService {
    private static final int PAGE_SIZE = 25;

    @PersistenceContext
    private EntityManager em;

    @Inject
    private SqlRunner sql;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private InboxService inbox;

    @Inject
    private Mailer mailer;

    @Inject
    private RateLimiter limits;

    @Inject
    private ClientAddress client;

    @Inject
    private SpamGuard spamGuard;

    @Inject
    private CurrentSite site;

    @Inject
    private AuditLog audit;

    @Inject
    private Clock clock;

    /**
     * Throws {@link NotFoundException} unless enquiries about this item, or for null the contact page, are turned on.
     */
    @PermitAll
    @TransactionAttribute(SUPPORTS)
    public void requireOpen(@Nullable ItemSummary item) {
        if (item == null
                ? !inbox.hasContactPage()
                : !item.collection().settings().enquiries()) {
            throw new NotFoundException();
        }
    }

    @PermitAll
    @TransactionAttribute(SUPPORTS)
    public void receive(@Nullable ItemSummary item, EnquiryDraft draft, String proof) {
        requireOpen(item);
        Enquiry enquiry = new Enquiry(item, draft, clock.instant());
        spamGuard.requireProof(proof);
        limits.require(RateLimit.ENQUIRIES, client.network());
        limits.require(RateLimit.ALL_ENQUIRIES, "");
        Message subject = item == null
                ? Message.of("enquiry.mail.contact")
                : Message.of("enquiry.mail.item", Text.shorten(item.title(), 100));
        String phone = draft.phone().isEmpty()
                ? ""
                : "\n" + Message.of("enquiry.mail.phone", draft.phone()).text();
        Message text = Message.of(
                "enquiry.mail.text",
                draft.name() + " <" + draft.email() + ">" + phone,
                site.url(item == null ? "/contact" : item.path()),
                site.url("/admin/enquiries"),
                draft.message());
        transaction.run(() -> {
            em.persist(enquiry);
            inbox.recipients().forEach(to -> mailer.send(to, draft.email(), subject, text));
        });
    }

    /** The newest first. */
    @TransactionAttribute(SUPPORTS)
    public Slice<EnquirySummary> list(boolean answered, int page) {
        Slice<Enquiry> found = Slice.of(
                em.createQuery("select count(e) from Enquiry e where e.answered = :answered", Long.class)
                        .setParameter("answered", answered),
                em.createQuery("select e from Enquiry e where e.answered = :answered order by e.id desc", Enquiry.class)
                        .setParameter("answered", answered),
                page,
                PAGE_SIZE);
        record Place(long id, String slug) {}
        Map<Long, String> paths = sql
                .list(
                        Place.class,
                        Sql.of("select i.id, c.slug from item i join collection c on c.id = collection_id where"
                                        + " i.id in")
                                .add(Sql.list(found.rows().stream()
                                        .map(Enquiry::itemId)
                                        .filter(Objects::nonNull)
                                        .toList())))
                .stream()
                .collect(Collectors.toMap(
                        Place::id, item -> "/admin/catalogue/" + Address.encode(item.slug()) + "/" + item.id()));
        return found.map(enquiry -> enquiry.summary(paths.getOrDefault(enquiry.itemId(), "")));
    }

    @TransactionAttribute(SUPPORTS)
    public long countNew() {
        return sql.number(Sql.of("select count(*) from enquiry where answered = 0"));
    }

    /** Returns how many there were; another editor may have deleted some. */
    public int setAnswered(List<Long> ids, boolean answered) {
        List<Enquiry> found = find(ids);
        found.forEach(enquiry -> enquiry.setAnswered(answered));
        return found.size();
    }

    /** Returns how many there were. */
    public int delete(List<Long> ids) {
        List<Enquiry> found = find(ids);
        found.forEach(em::remove);
        audit.record(AuditArea.ENQUIRY, AuditAction.DELETED, ids.toString());
        return found.size();
    }

    private List<Enquiry> find(List<Long> ids) {
        if (ids.isEmpty()) {
            throw new InvalidException(Message.of("bulk.noneTicked"));
        }
        return em.createQuery("select e from Enquiry e where e.id in :ids", Enquiry.class)
                .setParameter("ids", ids)
                .getResultList();
    }
}
