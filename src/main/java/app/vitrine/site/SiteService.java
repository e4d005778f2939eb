package app.vitrine.site;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import app.vitrine.platform.Roles;
import app.vitrine.platform.database.Versioned;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Message;
import app.vitrine.site.audit.AuditAction;
import app.vitrine.site.audit.AuditArea;
import app.vitrine.site.audit.AuditLog;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;

/** Reads and changes the site's settings. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class SiteService {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private Event<LanguageChanged> languageChanges;

    @Inject
    private Event<IndexOutdated> indexChanges;

    @Inject
    private AuditLog audit;

    /** Empty until the site is set up. */
    @PermitAll
    @TransactionAttribute(SUPPORTS)
    public Optional<SiteSettings> settings() {
        return site().map(Site::settings);
    }

    /** Succeeds only once. It needs no role, as there is no account yet. */
    @PermitAll
    public void create(SiteSettings settings) {
        if (site().isPresent()) {
            throw new NotFoundException(Message.of("setup.done"));
        }
        em.persist(new Site(settings));
    }

    @TransactionAttribute(SUPPORTS)
    public Versioned<SiteSettings> versionedSettings() {
        Site site = site().orElseThrow();
        return new Versioned<>(site.settings(), site.version());
    }

    public void update(long version, SiteSettings settings) {
        Site site = site().orElseThrow();
        site.requireVersion(version);
        site.change(settings);
        audit.record(AuditArea.SETTINGS, AuditAction.CHANGED, settings.name());
        Language earlier = Language.current();
        if (settings.language() != earlier) {
            // Switched before the commit, or a page in the old language could be cached under the new data version.
            Language.use(settings.language());
            languageChanges.fire(new LanguageChanged(earlier));
            indexChanges.fire(new IndexOutdated());
        }
    }

    /** For the start: rebuilds the index if another version of Vitrine wrote it. */
    @PermitAll
    public void upgradeIndex() {
        if (site().orElseThrow().markIndexCurrent()) {
            indexChanges.fire(new IndexOutdated());
        }
    }

    @PermitAll
    @TransactionAttribute(SUPPORTS)
    public void revertLanguage(@Observes(during = TransactionPhase.AFTER_FAILURE) LanguageChanged change) {
        Language.use(change.earlier());
    }

    private Optional<Site> site() {
        return em.createQuery("select s from Site s", Site.class).getResultList().stream()
                .findFirst();
    }
}
