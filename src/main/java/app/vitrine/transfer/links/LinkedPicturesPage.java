package app.vitrine.transfer.links;

import app.vitrine.account.profile.AccountService;
import app.vitrine.catalogue.Catalogue;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import app.vitrine.platform.web.Page;
import app.vitrine.platform.web.Route;
import app.vitrine.platform.web.form.Confirmation;
import app.vitrine.platform.web.http.Address;
import app.vitrine.transfer.Job;
import app.vitrine.transfer.Jobs;
import app.vitrine.transfer.PendingImports;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says which pictures are linked from other sites, and copies them when asked. With a report's id, it shows that too.
 */
@Named
@RequestScoped
@Route(path = "/admin/media/linked", view = "/admin/media/linked.xhtml")
public class LinkedPicturesPage implements Page {
    private static final int SHOWN = 200;

    @Inject
    private LinkCopyService links;

    @Inject
    private Catalogue catalogue;

    @Inject
    private AccountService accounts;

    @Inject
    private Jobs jobs;

    @Inject
    private PendingImports reports;

    @Inject
    private Environment environment;

    @Inject
    private Exchange exchange;

    private List<LinkCopyService.Linked> linked;
    private @Nullable CopyReport report;

    /** How many of the pictures are on one host. */
    public record Host(String name, long pictures) {}

    @Override
    public void load(Address address) {
        linked = catalogue
                .find(address.parameter("collection"))
                .map(links::ofItems)
                .orElseGet(() -> Stream.concat(
                                catalogue.getCollections().stream()
                                        .flatMap(collection -> links.ofItems(collection).stream()),
                                links.ofImportedPosts().stream())
                        .toList());
        if (!address.parameter("report").isEmpty()) {
            report = reports.get(address.parameter("report"), CopyReport.class);
        }
    }

    public void copy() {
        getConfirmation().require(exchange.form());
        Address here = exchange.getAddress();
        String contact = Downloader.contact(environment, accounts.own().email());
        jobs.start(Message.of("links.copy"), progress -> {
            try (Downloader downloader =
                    Downloader.ofPublicAddresses(contact, environment.data().uploads())) {
                CopyReport done = links.copy(linked, downloader, progress);
                String id = Tokens.random();
                reports.put(id, done);
                return new Job.Outcome(
                        here.with("report", List.of(id)).link(), Message.of("links.copied", done.copied()));
            }
        });
    }

    public Confirmation getConfirmation() {
        return Confirmation.of(urls().toList());
    }

    public long getCount() {
        return urls().count();
    }

    /** Those with the most pictures first. */
    public List<Host> getHosts() {
        return urls()
                .collect(Collectors.groupingBy(CopyRun::hostOf, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(host -> new Host(host.getKey(), host.getValue()))
                .sorted(Comparator.comparing(Host::pictures).reversed())
                .limit(SHOWN)
                .toList();
    }

    public @Nullable CopyReport getReport() {
        return report;
    }

    public List<CopyReport.Failure> getFailures() {
        return report == null
                ? List.of()
                : report.failures().stream().limit(SHOWN).toList();
    }

    private Stream<String> urls() {
        return linked.stream().flatMap(each -> each.urls().stream());
    }
}
