package app.vitrine.account;

import jakarta.security.enterprise.CallerPrincipal;

/** Who is making this request, as the database had it when the request began. */
public final class Caller extends CallerPrincipal {
    private final long accountId;
    private final Role role;
    private final long credentialId;
    private final boolean needsTwoStepSetup;
    private final boolean usesToken;

    public Caller(
            long accountId,
            String username,
            Role role,
            long credentialId,
            boolean usesToken,
            boolean needsTwoStepSetup) {
        super(username);
        this.accountId = accountId;
        this.role = role;
        this.credentialId = credentialId;
        this.usesToken = usesToken;
        this.needsTwoStepSetup = needsTwoStepSetup;
    }

    public long accountId() {
        return accountId;
    }

    public Role role() {
        return role;
    }

    /** Whether their role requires two-step login and they have not set it up. Until then they act as members. */
    boolean needsTwoStepSetup() {
        return needsTwoStepSetup;
    }

    /** The id of the login, or in the API of the token, that the request came with. */
    public long credentialId() {
        return credentialId;
    }

    /** Whether the request came through the API. */
    public boolean usesToken() {
        return usesToken;
    }
}
