package app.vitrine.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.SecurityContext;
import java.util.Optional;

/** The current caller, if any, for services and views. */
@Named
@ApplicationScoped
public class CurrentUser {
    @Inject
    private SecurityContext security;

    public Optional<Caller> caller() {
        return security.getPrincipalsByType(Caller.class).stream().findFirst();
    }

    /** Only for code behind a role check. */
    public Caller requireCaller() {
        return caller().orElseThrow();
    }

    public boolean isLoggedIn() {
        return caller().isPresent();
    }

    public String getUsername() {
        return caller().map(Caller::getName).orElse("");
    }

    public boolean needsTwoStepSetup() {
        return caller().filter(Caller::needsTwoStepSetup).isPresent();
    }

    public boolean isAuthor() {
        return has(Role.AUTHOR);
    }

    public boolean isEditor() {
        return has(Role.EDITOR);
    }

    public boolean isAdmin() {
        return has(Role.ADMIN);
    }

    /** The narrowest audience that the caller belongs to. */
    public Visibility audience() {
        return isEditor() ? Visibility.STAFF : isLoggedIn() ? Visibility.MEMBERS : Visibility.PUBLIC;
    }

    public boolean maySee(Visibility visibility) {
        return visibility == Visibility.PUBLIC || audience().isWithin(visibility);
    }

    private boolean has(Role role) {
        return caller().filter(caller -> caller.role().includes(role)).isPresent();
    }
}
