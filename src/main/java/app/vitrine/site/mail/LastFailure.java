package app.vitrine.site.mail;

import java.time.Instant;

/** The latest attempt to send a mail, which failed. The reason is the server's reply, if it gave one. */
public record LastFailure(Instant failedAt, String recipient, String reason) {}
