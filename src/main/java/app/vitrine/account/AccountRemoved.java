package app.vitrine.account;

import org.jspecify.annotations.Nullable;

/**
 * Fired in the transaction that removes an account, before its row goes, so that features can hand on what it owns.
 *
 * @param heirId the account that inherits, if one was named
 * @param byOwner whether its owner asked for it, and so wants their comments gone too
 */
public record AccountRemoved(long accountId, @Nullable Long heirId, boolean byOwner) {}
