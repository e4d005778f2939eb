package app.vitrine.platform.database;

import jakarta.ejb.Stateless;
import java.util.function.Supplier;

/**
 * The short end of a use case that first does slow work, such as hashing or rendering. There is one write connection,
 * so such a method runs outside a transaction and hands only its writing to this.
 */
@Stateless
public class WriteTransaction {
    public void run(Runnable work) {
        work.run();
    }

    public <T> T get(Supplier<T> work) {
        return work.get();
    }
}
