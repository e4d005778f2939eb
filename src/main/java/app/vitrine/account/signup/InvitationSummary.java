package app.vitrine.account.signup;

import app.vitrine.account.Role;
import java.time.Instant;

/** An invitation that can still be used. The recipient and the sender's username are empty if they are not known. */
public record InvitationSummary(long id, Role role, String recipient, String sender, Instant expiresAt) {}
