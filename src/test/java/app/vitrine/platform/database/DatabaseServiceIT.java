package app.vitrine.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.site.SiteService;
import app.vitrine.support.ServiceTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.sql.Connection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DatabaseServiceIT extends ServiceTest {
    @PersistenceContext
    private EntityManager em;

    @Inject
    private WriteTransaction transaction;

    @Inject
    private SiteService sites;

    @Inject
    private DataVersion generation;

    private String pragma(String name) {
        return em.createNativeQuery("select * from pragma_" + name)
                .getSingleResult()
                .toString();
    }

    @Test
    void theWriteConnectionIsDurableAndChecksReferences() {
        List<String> pragmas =
                transaction.get(() -> Stream.of("journal_mode", "synchronous", "foreign_keys", "busy_timeout")
                        .map(this::pragma)
                        .toList());

        assertThat(pragmas).containsExactly("wal", "2", "1", "10000");
    }

    @Test
    void aTransactionHoldsTheWriteLockFromItsFirstRead() {
        transaction.run(() -> {
            sites.settings();
            WriteSource other = new WriteSource();
            other.setBusyTimeout(0);
            assertThatThrownBy(() -> {
                        try (Connection connection = other.getConnection()) {
                            connection.setAutoCommit(false);
                        }
                    })
                    .hasMessageContaining("SQLITE_BUSY");
        });
    }

    @Test
    void outsideATransactionTheConnectionCannotWrite() {
        assertThatThrownBy(() -> em.createNativeQuery("update site set name = 'x' returning id")
                        .getResultList())
                .hasStackTraceContaining("SQLITE_READONLY");
    }

    @Test
    void aCommitInvalidatesAtOnceHoweverLatelySqliteWasAsked() throws InterruptedException {
        Thread reader = new Thread(() -> {
            while (!Thread.interrupted()) {
                stamp();
            }
        });
        reader.start();
        try {
            for (int commit = 0; commit < 100; commit++) {
                Reads.Stamp before = stamp();
                assertThat(generation.isCurrent(before)).isTrue();
                transaction.run(() -> em.createNativeQuery("update site set version = version + 1")
                        .executeUpdate());
                assertThat(generation.isCurrent(before)).isFalse();
            }
        } finally {
            reader.interrupt();
            reader.join();
        }
    }

    @Test
    void aRefusalRollsBack() {
        assertThatThrownBy(() -> transaction.run(() -> {
                    em.createNativeQuery("update site set name = 'Rolled back'").executeUpdate();
                    throw new NotFoundException();
                }))
                .isInstanceOf(NotFoundException.class);

        assertThat(sql.text("select name from site")).isNotEqualTo("Rolled back");
    }

    private Reads.Stamp stamp() {
        try (Reads reads = generation.record()) {
            return reads.stamp();
        }
    }
}
