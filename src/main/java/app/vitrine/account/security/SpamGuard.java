package app.vitrine.account.security;

import app.vitrine.platform.problem.ForbiddenException;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Form;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/**
 * What a form for strangers checks: a field that only programs fill, and the proof of work if the site asks for one.
 */
@Named
@RequestScoped
public class SpamGuard {
    @Inject
    private SafeguardService safeguards;

    @Inject
    private Captcha captcha;

    private String challenge;

    @PostConstruct
    void load() {
        challenge = safeguards.get().value().captcha() ? captcha.challenge() : "";
    }

    public static void requireEmptyTrap(Form form) {
        if (!form.value("website").isEmpty()) {
            throw new ForbiddenException(Message.of("register.trapped"));
        }
    }

    public void requireProof(String proof) {
        if (!challenge.isEmpty() && !captcha.accepts(proof)) {
            throw new InvalidException(Message.of("register.captcha"));
        }
    }

    /** Empty if no proof is asked for. */
    public String getChallenge() {
        return challenge;
    }
}
