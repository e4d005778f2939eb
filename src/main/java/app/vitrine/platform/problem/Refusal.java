package app.vitrine.platform.problem;

import app.vitrine.platform.text.Message;
import jakarta.ejb.ApplicationException;

/** An expected "no". It rolls the transaction back, is not logged, and says why in words for the user. */
@ApplicationException(rollback = true)
public abstract class Refusal extends RuntimeException {
    private final Message reason;

    Refusal(Message reason) {
        super(reason.key());
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }
}
