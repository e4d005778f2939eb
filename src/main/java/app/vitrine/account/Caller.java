package app.vitrine.account;

import jakarta.security.enterprise.CallerPrincipal;

/** Who is making this request, as the database had it when the request began. */
public final class Caller extends CallerPrincipal {
    private final long accountId;
    private final Role role;
    private final long credentialId;
    private final boolean heldBack;

    public Caller(long accountId, String username, Role role, long credentialId, boolean heldBack) {
        super(username);
        this.accountId = accountId;
        this.role = role;
        this.credentialId = credentialId;
        this.heldBack = heldBack;
    }

    public long accountId() {
        return accountId;
    }

    public Role role() {
        return role;
    }

    /** Whether they act as a member until they have set up the two-step login that their own role requires. */
    boolean isHeldBack() {
        return heldBack;
    }

    /** The id of the login, or in the API of the token, that the request came with. */
    long credentialId() {
        return credentialId;
    }
}
