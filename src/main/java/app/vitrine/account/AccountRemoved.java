package app.vitrine.account;

import org.jspecify.annotations.Nullable;

/**
 * Fired in the transaction that removes an account, before its row goes, so that features can hand on what it owns.
 *
 * @param heirId the account that inherits, if one was named
 */
public record AccountRemoved(long accountId, @Nullable Long heirId) {}
