package app.vitrine.catalogue.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.account.Visibility;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No route and no API call gives a reader what is not for them. A new route is swept without being listed. */
class LeakSweepIT extends PageTest {
    private Browser admin;
    private Secrets secrets;

    @BeforeEach
    void plantTheMarkers(@TempDir Path folder) throws IOException {
        admin = loggedIn(Role.ADMIN);
        secrets = new Secrets(admin, sql, folder);
    }

    @AfterEach
    void removeThem() {
        secrets.remove(admin);
    }

    private Sweep sweepOf(Browser reader) {
        return new Sweep(
                address(),
                secrets,
                Map.of(
                        "Cookie",
                        "vitrine_login=" + reader.loginCookie().getValue(),
                        "Authorization",
                        "Bearer " + ApiClient.of(reader).token()));
    }

    private Sweep visitor() {
        return new Sweep(address(), secrets, Map.of());
    }

    private List<String> readableBy(Visibility audience) {
        return Stream.of(secrets.markers, secrets.files)
                .flatMap(all -> all.entrySet().stream())
                .filter(each -> audience.isWithin(each.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private List<String> markersKeptFrom(Visibility audience) {
        return secrets.markers.keySet().stream()
                .filter(marker -> !readableBy(audience).contains(marker))
                .toList();
    }

    /** Those who see most come first, so that whatever they leave in a cache would reach the others. */
    @Test
    void eachReaderGetsAllThatIsForThemAndNothingElse() {
        // No page prints a private file's text, but the staff's search finds it.
        String fileText = secrets.prefix + "filetextstaff";
        Sweep staff = sweepOf(admin).run(false);
        assertThat(staff.seen)
                .containsOnlyKeys(readableBy(Visibility.STAFF).stream()
                        .filter(each -> !each.equals(fileText))
                        .toList());
        assertThat(admin.open("/admin/catalogue/" + secrets.collections.get(0) + "?q=" + fileText)
                        .texts("tbody th"))
                .containsExactly("Open");

        // An author is a member who has more pages.
        Sweep member = sweepOf(loggedIn(Role.AUTHOR)).run(true);
        assertThat(member.seen).containsOnlyKeys(readableBy(Visibility.MEMBERS));
        assertThat(member.oracles(markersKeptFrom(Visibility.MEMBERS))).isEmpty();

        Sweep visitor = visitor().run(true);
        assertThat(visitor.seen).isEmpty();
        assertThat(visitor.oracles(markersKeptFrom(Visibility.PUBLIC))).isEmpty();
    }

    @Test
    void theSweepNoticesWhatIsLetThrough() {
        String hidden = secrets.prefix + "hiddenstaff";
        sql.update("update search_document set visible = 1 where title like ?", "%" + hidden);
        sql.update("update picture set is_private = 0 where name like ?", secrets.prefix + "%");

        Sweep visitor = visitor().run(true);

        assertThat(visitor.seen).containsKeys(hidden, secrets.prefix + "captionstaff");
        assertThat(visitor.seen.keySet()).anyMatch(file -> file.endsWith(".pdf"));
        assertThat(visitor.oracles(List.of(hidden))).contains("/search?q=" + hidden);
    }
}
