package app.vitrine;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.Chromium;
import app.vitrine.support.Installation;
import app.vitrine.support.ServerTest;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A new owner's first ten minutes, in a real browser. */
@EnabledIfSystemProperty(named = "browser.tests", matches = "true")
class JourneyIT {
    @Test
    void fromThePrintedLinkToASiteWithABikeAPostAndAnAuthor(@TempDir Path home) throws Exception {
        try (Installation site = new Installation(home);
                Chromium browser = new Chromium()) {
            setUp(browser.open(site.serveUntil("/setup?token=")));
            addABike(browser);
            browser.press("Log out");
            joinAndWrite(browser);

            assertThat(browser.complaints()).isEmpty();
        }
    }

    private static void setUp(Chromium browser) throws IOException {
        browser.inspect("setup")
                .fill("Site name", "Ridgeway Motorcycle Club")
                .choose("Who can join?", "Anyone, as an author");
        browser.fill("Username", "owner")
                .fill("Password", ServerTest.PASSWORD)
                .fill("Confirm password", ServerTest.PASSWORD)
                .press("Create site");
        browser.follow("Admin")
                .inspect("dashboard")
                .follow("Settings")
                .fill("Introduction", "Old bikes, kept running.")
                .press("Save")
                .inspect("settings");
        assertThat(browser.follow("Ridgeway Motorcycle Club").inspect("home").texts(".hero p"))
                .containsExactly("Old bikes, kept running.");
    }

    private static void addABike(Chromium browser) throws IOException {
        browser.follow("Admin")
                .follow("Add bike")
                .fill("Maker", "honda")
                .fill("Model", "Gold Wing")
                .fill("Year", "75")
                .press("Save");
        assertThat(browser.inspect("item-form").texts(".problem")).containsExactly("Enter a year from 1900 to 2100.");
        browser.fill("Year", "1975").press("Save").inspect("item-table");

        browser.follow("Bikes")
                .inspect("cards")
                .choose("Maker", "Honda")
                .fill("Model", "wing")
                .press("Search");
        assertThat(browser.texts(".card h2")).containsExactly("Honda Gold Wing");
        assertThat(browser.follow("Honda Gold Wing").inspect("item").texts(".facts dd"))
                .contains("1975");
    }

    private static void joinAndWrite(Chromium browser) throws IOException {
        browser.follow("Register").inspect("register").fill("Username", "rider").fill("Email", "rider@example.org");
        browser.fill("Password", ServerTest.PASSWORD)
                .fill("Confirm password", ServerTest.PASSWORD)
                .press("Register")
                .press("Log out");
        browser.follow("Log in")
                .inspect("login")
                .fill("Username", "rider@example.org")
                .fill("Password", ServerTest.PASSWORD)
                .press("Log in");

        browser.follow("Write")
                .fill("Title", "First ride")
                .fill("Body", "It **rained**. " + "Long".repeat(60))
                .inspect("write")
                .press("Publish");
        assertThat(browser.inspect("post").texts(".prose strong")).containsExactly("rained");
        assertThat(browser.follow("Blog").inspect("blog").texts(".posts h2"))
                .startsWith("First ride")
                .hasSize(4);
    }
}
