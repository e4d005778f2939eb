package app.vitrine;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.site.Look;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Chromium;
import app.vitrine.support.CollectionTest;
import app.vitrine.support.Pictures;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What the scripts add to lists, maps and the search box, in a real browser. */
@org.junit.jupiter.api.Tag("browser")
class BrowseScriptsIT extends CollectionTest {
    private final Chromium browser = new Chromium(Chromium.Use.MOUSE);

    @BeforeEach
    void addItems() {
        addField("Year", "Year", "Offer as a filter");
        addField("Found", "Place");
        addItem("Fender", "Mustang", "Year=1964", "Found=46.5, -112.5", "Description=A short one.");
        addItem("Fender", "Jaguar", "Year=1962", "Found=46.501, -112.5");
        addItem("Gibson", "Zephyrine", "Year=1981", "Found=10, 20");
    }

    @AfterEach
    void close() {
        browser.close();
        sql.update("update site set map_tiles = '', map_credit = '', look = 'GALLERY'");
    }

    @Test
    void aFilterAppliesWithoutAPageLoadAndKeepsTheAddressTheFocusAndBack() {
        browser.open(address() + list).evaluate("window.stayed = true");

        browser.narrowBy("Gibson");
        assertThat(browser.url()).endsWith(list + "?maker=Gibson");
        assertThat(browser.texts(".card h2, :focus span")).containsExactly("Gibson", "Gibson Zephyrine");

        browser.back().until("document.querySelectorAll('.card').length === 3");
        assertThat(browser.evaluate("window.stayed")).isEqualTo(true);
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aRangeAppliesOnlyWhenItIsSent() {
        browser.open(address() + list).fill("Year From", "19" + Keys.TAB + "19");
        assertThat(browser.evaluate("document.getElementById('browse').ariaBusy"))
                .isNull();

        browser.fill("Year From", "1963").fill("Year To", "1970" + Keys.ENTER);
        browser.until("document.querySelectorAll('.card').length === 1");
        assertThat(browser.url()).endsWith("?year_from=1963&year_to=1970");

        browser.back().until("document.querySelectorAll('.card').length === 3");
        assertThat(browser.evaluate("document.activeElement.id + '=' + document.activeElement.value"))
                .isEqualTo("year_to=");

        browser.resize(360);
        browser.type("#unfold", Keys.SPACE);
        browser.fill("Year From", "1980").click(".filters .done").until("location.search === '?year_from=1980'");
    }

    @Test
    void theKeyboardSkipsTheFiltersOnItsWayToTheTable() {
        browser.open(address() + list + "?view=table")
                .type(".tabs a:last-child", "" + Keys.TAB + Keys.ENTER + Keys.TAB + Keys.TAB + Keys.TAB);

        assertThat(browser.texts("thead :focus")).containsExactly("Builder");
    }

    @Test
    void onAPhoneTheFiltersAreADrawerThatStaysOpenUntilEscape() {
        browser.resize(360);
        browser.open(address() + list).type("#unfold", Keys.SPACE);
        browser.narrowBy("Gibson");

        assertThat(browser.texts(".filters .done")).containsExactly("Show 1 guitar");
        assertThat(browser.faults()).isEmpty();
        browser.resize(360);
        browser.type(".options a", Keys.ESCAPE);
        assertThat(browser.texts(".filters .done")).containsExactly("");
    }

    @Test
    void tilesAreOnlyFetchedForAMapWhoseClustersLeadToTheItems() throws IOException {
        List<String> referrers = new CopyOnWriteArrayList<>();
        HttpServer tiles = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        tiles.createContext("/", request -> {
            referrers.add(request.getRequestHeaders().getFirst("Referer"));
            request.sendResponseHeaders(200, 0);
            request.getResponseBody().write(Pictures.unique(256));
            request.close();
        });
        tiles.start();
        try {
            admin.open("/admin/settings")
                    .fill(
                            "Tile server",
                            "http://127.0.0.1:" + tiles.getAddress().getPort() + "/{z}/{x}/{y}.png")
                    .fill("Credit for the tiles", "Our tiles")
                    .press("Save");
            browser.open(address() + list).follow("Fender Mustang").back();
            assertThat(referrers).isEmpty();

            browser.narrowBy("Map").await(".leaflet-tile-loaded");
            assertThat(browser.texts(".pin:not(.single), .map figcaption")).containsExactly("2", "Our tiles");
            assertThat(referrers).containsOnly(address().replace("club", ""));
            browser.type(".pin:not(.single)", Keys.ENTER);
            browser.until("document.querySelectorAll('.pin.single').length === 2 &&"
                    + " !document.querySelector('.pin:not(.single)')");

            browser.until("history.state.zoom > 10 && !document.querySelector('.leaflet-zoom-anim')");
            Object position = browser.evaluate("history.state");
            browser.follow("Gibson Zephyrine").back().narrowBy("Cards").back().await(".pin");
            assertThat(browser.texts(".pin:not(.single)")).as("still zoomed in").isEmpty();
            assertThat(browser.evaluate("history.state")).isEqualTo(position);

            ApiClient.of(admin).send("PATCH", list.replace("/catalogue", "/collections"), "{'selling': true}");
            admin.open(table)
                    .tick("Select Gibson Zephyrine", true)
                    .choose("Action", "Mark as sold")
                    .press("Apply to selected");
            browser.follow("Gibson Zephyrine").follow("10° N, 20° E").await(".leaflet-popup .card .sold");
            assertThat(browser.texts(".leaflet-popup h2")).containsExactly("Gibson Zephyrine");
            browser.until("getComputedStyle(document.querySelector('.leaflet-popup')).opacity === '1'");
            assertThat(browser.faults()).isEmpty();
            browser.type(".leaflet-popup .card a", Keys.ESCAPE);
            browser.until("!document.querySelector('.leaflet-popup') && !!document.activeElement.closest('.map')");
            assertThat(browser.complaints()).isEmpty();
        } finally {
            tiles.stop(0);
        }
    }

    @Test
    void theSearchBoxSuggestsWhileOneTypes() {
        browser.open(address() + "/blog").type("#site-search", "zephyri");
        browser.await("#site-suggestions a").type("#site-search", Keys.ARROW_DOWN);
        assertThat(browser.faults()).isEmpty();

        browser.type("#site-search", Keys.ENTER);
        assertThat(browser.await(".item").texts("h1")).containsExactly("Gibson Zephyrine");
    }

    @Test
    void everyLookPassesTheAuditsAndAFirstVisitIsSmall() {
        String item = anonymous().open(list).link("Fender Mustang");
        browser.open(address() + list);
        assertThat((Long) browser.evaluate(
                        "performance.getEntries().reduce((sum, each) => sum + (each.encodedBodySize ?? 0), 0)"))
                .isBetween(10_000L, 60_000L);

        for (Look look : Look.values()) {
            admin.open("/admin/settings").choose("Look", look.label()).press("Save");
            for (String path : List.of(list + "?view=table&maker=Fender", item)) {
                assertThat(browser.open(address() + path).faults())
                        .as(look.name())
                        .isEmpty();
            }
        }
    }

    @Test
    void aPostInHebrewRunsFromRightToLeft() {
        String form = publish(admin, "שלום " + unique(""), "שלום עולם");
        browser.open(address() + admin.path());

        assertThat(browser.evaluate("['h1', '.prose p'].map(each =>"
                        + " getComputedStyle(document.querySelector(each)).direction).join()"))
                .isEqualTo("rtl,rtl");
        admin.open(form + "/delete").press("Delete");
    }
}
