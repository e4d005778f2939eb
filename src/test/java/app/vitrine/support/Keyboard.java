package app.vitrine.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** Reaches controls as someone without a mouse does. */
record Keyboard(ChromeDriver driver) {
    private static final int BATCH = 10;
    private static final int MAX_TABS = 300;

    /** Presses Tab until the control has the focus, which must then show. */
    void reach(WebElement control) {
        // Keys are sent in batches, so those after the arrival are swallowed.
        driver.executeScript("""
                window.hold = event => document.activeElement === arguments[0] && event.preventDefault();
                addEventListener('keydown', window.hold, true)""", control);
        for (int tabs = 0; !control.equals(driver.switchTo().activeElement()); tabs += BATCH) {
            assertThat(tabs)
                    .as("Tab reaches %s on %s", control, driver.getCurrentUrl())
                    .isLessThan(MAX_TABS);
            press(Keys.TAB.toString().repeat(BATCH));
        }
        Object shown = driver.executeScript("""
                removeEventListener('keydown', window.hold, true);
                const marked = style => style.outlineStyle !== 'none' || style.boxShadow !== 'none';
                return [arguments[0], arguments[0].closest('.card')]
                  .some(each => each && marked(getComputedStyle(each)))""", control);
        assertThat(shown).as("the focus shows on %s", control).isEqualTo(true);
    }

    void press(CharSequence keys) {
        new Actions(driver).sendKeys(keys).perform();
    }
}
