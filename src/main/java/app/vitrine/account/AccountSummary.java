package app.vitrine.account;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An account without its secrets. */
public record AccountSummary(
        long id,
        String username,
        String displayName,
        @Nullable String email,
        Role role,
        boolean disabled,
        boolean hasPassword,
        Instant createdAt,
        long version) {

    public String adminPath() {
        return "/admin/users/" + id;
    }
}
