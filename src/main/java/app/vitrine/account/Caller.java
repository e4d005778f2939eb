package app.vitrine.account;

import jakarta.security.enterprise.CallerPrincipal;

/** Who is making this request, as the database had it when the request began. */
public final class Caller extends CallerPrincipal {
    private final long accountId;
    private final Role role;
    private final long loginId;

    public Caller(long accountId, String username, Role role, long loginId) {
        super(username);
        this.accountId = accountId;
        this.role = role;
        this.loginId = loginId;
    }

    public long accountId() {
        return accountId;
    }

    public Role role() {
        return role;
    }

    long loginId() {
        return loginId;
    }
}
