package app.vitrine.catalogue.enquiry;

import app.vitrine.platform.database.QueryCache;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;

/** How many enquiries wait for an answer, for the admin area's menu. */
@Named
@RequestScoped
public class NewEnquiries {
    @Inject
    private Provider<EnquiryService> service;

    @Inject
    private QueryCache queryCache;

    private long count;

    @PostConstruct
    void load() {
        count = queryCache.get(NewEnquiries.class, () -> service.get().countNew());
    }

    public long getCount() {
        return count;
    }
}
