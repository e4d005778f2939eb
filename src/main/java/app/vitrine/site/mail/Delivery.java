package app.vitrine.site.mail;

import app.vitrine.platform.text.Message;

/** What has become of a mail with a link, by the time that the page which caused it answers. */
public enum Delivery {
    /** The mail server took it. */
    SENT,
    /** The server is slow or could not take it yet, so it is still in the queue. */
    QUEUED,
    FAILED,
    /** A rate limit kept it from being queued. */
    WITHHELD;

    /** A sentence for the user. It omits the server's reply, which is for admins. */
    public String describe(String recipient) {
        return Message.of("mail.delivery." + name(), recipient).text();
    }
}
