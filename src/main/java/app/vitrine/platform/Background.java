package app.vitrine.platform;

import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import jakarta.ejb.Asynchronous;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;

/** Runs work on another thread, as the same caller. */
@Stateless
public class Background {
    @Asynchronous
    @TransactionAttribute(SUPPORTS)
    public void run(Runnable work) {
        work.run();
    }
}
