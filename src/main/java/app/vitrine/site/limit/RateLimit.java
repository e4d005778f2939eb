package app.vitrine.site.limit;

import java.time.Duration;

/** A token bucket: its capacity, and the period in which it refills. */
public enum RateLimit {
    /** By address, as are the next five. Enough for a school class. */
    REGISTRATIONS(30, Duration.ofHours(1)),
    RESETS(10, Duration.ofHours(1)),
    ENQUIRIES(10, Duration.ofHours(1)),
    PRINTED_LISTS(30, Duration.ofMinutes(10)),
    OPENID_STARTS(30, Duration.ofMinutes(5)),
    WRONG_TOKENS(20, Duration.ofMinutes(5)),
    /** By account, as are the next three. */
    MAILED_LINKS(3, Duration.ofHours(1)),
    COMMENTS(10, Duration.ofMinutes(5)),
    NEW_TOKENS(60, Duration.ofHours(1)),
    API_REQUESTS(6000, Duration.ofMinutes(1)),
    /** By address, and for the whole site: strangers must not be able to fill the disk through the audit log. */
    LOGGED_REFUSALS(30, Duration.ofMinutes(10)),
    ALL_LOGGED_REFUSALS(1000, Duration.ofHours(1)),
    /** For the whole site, which bounds what spam from many addresses can store and mail. */
    ALL_ENQUIRIES(300, Duration.ofHours(1));

    final int times;
    final Duration period;

    RateLimit(int times, Duration period) {
        this.times = times;
        this.period = period;
    }
}
