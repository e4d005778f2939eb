package app.vitrine.account.signup;

import app.vitrine.account.Role;
import org.apache.commons.lang3.StringUtils;

/** What an invitation's one-time link holds. {@code recipient} is empty if it was not mailed. */
record Invitation(Role role, String recipient) {
    static Invitation parse(String detail) {
        return new Invitation(
                Role.valueOf(StringUtils.substringBefore(detail, ' ')), StringUtils.substringAfter(detail, ' '));
    }

    String detail() {
        return (role.name() + " " + recipient).strip();
    }
}
