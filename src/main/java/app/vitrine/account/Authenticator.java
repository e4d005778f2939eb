package app.vitrine.account;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.Exchange;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;

/** How a page logs its visitor in: through the container, and so through {@link LoginMechanism}. */
@ApplicationScoped
public class Authenticator {
    @Inject
    private SecurityContext security;

    @Inject
    private Exchange exchange;

    /** Throws {@link InvalidException} with one message, whatever was wrong. */
    public void logIn(String usernameOrEmail, String password, boolean remember) {
        AuthenticationParameters parameters = AuthenticationParameters.withParams()
                .credential(new UsernamePasswordCredential(usernameOrEmail, password))
                .newAuthentication(true)
                .rememberMe(remember);
        if (security.authenticate(exchange.request(), exchange.response(), parameters)
                != AuthenticationStatus.SUCCESS) {
            throw new InvalidException(Message.of("login.failed"));
        }
    }
}
