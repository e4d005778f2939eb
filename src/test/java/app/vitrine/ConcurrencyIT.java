package app.vitrine;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConcurrencyIT extends PageTest {
    private static final int WRITERS = 16;
    private static final int ROUNDS = 5;

    @Test
    void sixteenWritersLoseNothing() throws Exception {
        String title = unique("Same title ");
        String maker = unique("Same maker ");

        together(() -> loggedIn(Role.EDITOR), (browser, writer) -> {
            for (int round = 0; round < ROUNDS; round++) {
                publish(browser, title, writer + "/" + round);
                assertThat(browser.notice()).isEqualTo("The post was published.");
                addBike(browser, maker, writer + "/" + round);
            }
            return "";
        });

        assertThat(sql.number("select count(distinct body) from post where title = ?", title))
                .isEqualTo(WRITERS * ROUNDS);
        assertThat(sql.column("""
                select count(distinct i.name) from item i
                join item_maker on item_id = i.id join maker m on m.id = maker_id
                where m.name = ? group by m.id""", maker)).containsExactly(Integer.toString(WRITERS * ROUNDS));
    }

    @Test
    void ofSixteenEditsToOneVersionOneWinsAndTheOthersAreTold() throws Exception {
        String title = unique("Contested");
        String form = publish(loggedIn(Role.AUTHOR), title, "first");

        List<String> outcomes = together(() -> loggedIn(Role.EDITOR).open(form), (browser, writer) -> {
            browser.fill("Body", "edit " + writer).press("Save");
            if (browser.notice().isEmpty()) {
                assertThat(browser.alert()).startsWith("Someone else saved this");
                assertThat(browser.value("Body")).isEqualTo("edit " + writer);
                return "told";
            }
            return "edit " + writer;
        });

        assertThat(outcomes)
                .filteredOn(outcome -> !outcome.equals("told"))
                .containsExactly(sql.text("select body from post where title = ?", title));
    }

    @Test
    void ofSixteenRegistrationsOfOneNameOneSucceeds() throws Exception {
        String name = unique("racer");

        List<String> outcomes = together(() -> anonymous().open("/register"), (browser, writer) -> {
            browser.fill("Username", name)
                    .fill("Email", name + writer + "@example.org")
                    .fill("Password", PASSWORD)
                    .fill("Confirm password", PASSWORD)
                    .press("Register");
            return browser.notice().isEmpty() ? browser.problem("Username") : "registered";
        });

        assertThat(outcomes)
                .containsOnly("registered", "That username is already taken.")
                .containsOnlyOnce("registered");
    }

    private static List<String> together(Supplier<Browser> prepare, BiFunction<Browser, Integer, String> work)
            throws Exception {
        CyclicBarrier start = new CyclicBarrier(WRITERS);
        ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
        try {
            List<Future<String>> running = IntStream.range(0, WRITERS)
                    .mapToObj(writer -> threads.submit(() -> {
                        Browser browser = prepare.get();
                        start.await(2, TimeUnit.MINUTES);
                        return work.apply(browser, writer);
                    }))
                    .toList();
            List<String> outcomes = new ArrayList<>();
            for (Future<String> outcome : running) {
                outcomes.add(outcome.get());
            }
            return outcomes;
        } finally {
            threads.shutdownNow();
        }
    }
}
