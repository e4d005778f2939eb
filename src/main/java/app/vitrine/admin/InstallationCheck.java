package app.vitrine.admin;

import static app.vitrine.admin.Finding.Level.ADVICE;
import static app.vitrine.admin.Finding.Level.FINE;
import static app.vitrine.admin.Finding.Level.WARNING;

import app.vitrine.admin.backup.BackupService;
import app.vitrine.catalogue.enquiry.InboxService;
import app.vitrine.media.decode.PictureDecoder;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.Network;
import app.vitrine.platform.web.Exchange;
import app.vitrine.site.CurrentSite;
import app.vitrine.site.mail.MailService;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.ServletContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Checks how the site is installed, partly by the admin's own request. It connects to nothing. */
@Named("installation")
@RequestScoped
public class InstallationCheck {
    private static final Duration OLD = Duration.ofDays(2);
    private static final long LITTLE_ROOM = 1L << 30;
    private static final double GIGABYTE = 1 << 30;

    @Inject
    private Environment environment;

    @Inject
    private CurrentSite site;

    @Inject
    private Exchange exchange;

    @Inject
    private BackupService backups;

    @Inject
    private MailService mail;

    @Inject
    private Clock clock;

    @Inject
    private InboxService inbox;

    private List<Finding> aboutCopies;
    private List<Finding> findings;

    @PostConstruct
    void run() {
        BackupService.Status status = backups.status();
        aboutCopies = new ArrayList<>(List.of(copy(status)));
        if (!status.damaged().isEmpty()) {
            aboutCopies.add(Finding.of(
                    WARNING,
                    "backup.damaged",
                    status.damaged().size(),
                    status.damaged().get(0)));
        }
        findings = new ArrayList<>(List.of(address(), proxy(), server(), disk(), backup(status)));
        findings.addAll(aboutCopies);
        findings.add(mail());
        if (inbox.mailsNobody()) {
            findings.add(Finding.of(WARNING, "enquiries.nobody"));
        }
        findings.add(PictureDecoder.readsHeic() ? Finding.of(FINE, "heic.on") : Finding.of(ADVICE, "heic.off"));
    }

    private Finding address() {
        if (site.isLocal()) {
            boolean forwarded = environment.configuredUrl().isEmpty() && isForwarded();
            return Finding.of(forwarded ? WARNING : ADVICE, "address.local", site.url(""));
        }
        return environment.isHttps()
                ? Finding.of(FINE, "address.https", site.url(""))
                : Finding.of(WARNING, "address.http", site.url(""));
    }

    private Finding proxy() {
        String peer = exchange.request().getRemoteAddr();
        boolean trusted = Network.address(peer)
                .filter(address -> environment.proxies().stream().anyMatch(proxy -> proxy.contains(address)))
                .isPresent();
        if (isForwarded()) {
            return Finding.of(trusted ? FINE : WARNING, trusted ? "proxy.trusted" : "proxy.unknown", peer);
        }
        // Vitrine has no TLS of its own, so an https address means a proxy.
        return environment.isHttps() ? Finding.of(WARNING, "proxy.silent") : Finding.of(FINE, "proxy.none");
    }

    private boolean isForwarded() {
        return exchange.request().getHeader("X-Forwarded-For") != null;
    }

    /** Payara 6 has Servlet 6.0, and Payara 7 has 6.1. */
    private Finding server() {
        ServletContext context = exchange.request().getServletContext();
        boolean six = context.getMajorVersion() == 6 && context.getMinorVersion() == 0;
        return six
                ? Finding.of(site.isLocal() ? ADVICE : WARNING, "server.six")
                : Finding.of(FINE, "server.current", Runtime.version().feature());
    }

    private Finding disk() {
        long free = environment.data().root().toFile().getUsableSpace();
        return Finding.of(
                free < LITTLE_ROOM ? WARNING : FINE, free < LITTLE_ROOM ? "disk.low" : "disk.free", free / GIGABYTE);
    }

    private Finding backup(BackupService.Status status) {
        if (!status.failure().isEmpty()) {
            return Finding.of(WARNING, "backup.failed", status.failure());
        }
        if (status.stored().isEmpty()) {
            return Finding.of(ADVICE, "backup.none");
        }
        Instant last = status.stored().get(0).madeAt();
        boolean old = isOld(last);
        return Finding.of(
                old ? (status.dailyKept() == 0 ? ADVICE : WARNING) : FINE,
                old ? "backup.old" : "backup.recent",
                site.dateAndTime(last));
    }

    private Finding copy(BackupService.Status status) {
        Instant last = status.copiedAt();
        if (status.secondPlace().isEmpty()) {
            return Finding.of(ADVICE, "copy.nowhere");
        }
        if (!status.copyFailure().isEmpty()) {
            return Finding.of(WARNING, "copy.failed", status.secondPlace(), status.copyFailure());
        }
        if (last != null && !isOld(last) && status.sameDisk()) {
            return Finding.of(ADVICE, "copy.sameDisk", status.secondPlace());
        }
        return last == null
                ? Finding.of(WARNING, "copy.none", status.secondPlace())
                : Finding.of(
                        isOld(last) ? WARNING : FINE,
                        isOld(last) ? "copy.old" : "copy.recent",
                        status.secondPlace(),
                        site.dateAndTime(last));
    }

    private Finding mail() {
        if (!mail.isOn()) {
            return Finding.of(ADVICE, "mail.off");
        }
        return mail.lastFailure()
                .map(last -> Finding.of(
                        WARNING, "mail.failed", last.recipient(), site.dateAndTime(last.failedAt()), last.reason()))
                .orElseGet(() ->
                        mail.recentlyLost().isEmpty() ? Finding.of(FINE, "mail.on") : Finding.of(ADVICE, "mail.lost"));
    }

    private boolean isOld(Instant made) {
        return made.plus(OLD).isBefore(clock.instant());
    }

    public List<Finding> getFindings() {
        return findings;
    }

    public List<Finding> getAboutCopies() {
        return aboutCopies;
    }

    public List<Finding> getWarnings() {
        return findings.stream().filter(finding -> finding.level() == WARNING).toList();
    }
}
