package app.vitrine.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A real, headless Chromium, used by the words on the page. It needs chromium and chromedriver on the PATH. */
public final class Chromium implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ChromeDriver driver;

    private final Use use;
    private final Keyboard keyboard;
    private final Gestures gestures;
    private final Audits audits;

    /** How its user works. */
    public enum Use {
        MOUSE,
        /** At 360 pixels, too. */
        KEYBOARD,
        NO_SCRIPTS
    }

    public Chromium(Use use, String... arguments) {
        this.use = use;
        driver = ChromiumStarter.start(runsScripts(), arguments);
        keyboard = new Keyboard(driver);
        gestures = new Gestures(driver);
        audits = new Audits(driver);
        resize(use == Use.KEYBOARD ? 360 : 1280);
    }

    public boolean runsScripts() {
        return use != Use.NO_SCRIPTS;
    }

    public Chromium open(String url) {
        driver.get(url);
        return this;
    }

    /** Opens another tab, and returns the way back to this one. */
    public Runnable openTab(String url) {
        String first = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB).get(url);
        return () -> driver.switchTo().window(first);
    }

    public Chromium liveIn(String timeZone) {
        driver.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", timeZone));
        return this;
    }

    /** As a request's header has it. */
    public String cookies() {
        return driver.manage().getCookies().stream()
                .map(each -> each.getName() + "=" + each.getValue())
                .collect(Collectors.joining("; "));
    }

    public String link(String words) {
        return driver.findElement(By.linkText(words)).getDomProperty("href");
    }

    public Chromium back() {
        driver.navigate().back();
        return this;
    }

    public Chromium fill(String label, String text) {
        WebElement control = control(label);
        if (use == Use.KEYBOARD) {
            keyboard.reach(control);
        }
        control.clear();
        control.sendKeys(text);
        return this;
    }

    /** With scripts, a button stands in for the control, and opens a dialog that no test can reach. */
    public Chromium attach(String label, Path... files) {
        WebElement control = control(label);
        if (use == Use.KEYBOARD) {
            keyboard.reach(driver.findElement(By.cssSelector("[data-opens='" + control.getDomAttribute("id") + "']")));
        }
        control.sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
        return this;
    }

    /** Drops files or folders on the page. */
    public Chromium drop(Path... files) {
        gestures.dropOn(".masthead", files);
        return this;
    }

    public Gestures gestures() {
        return gestures;
    }

    /** Waits for a script to bring the element, and clicks it. */
    public Chromium click(String selector) {
        activate(
                new WebDriverWait(driver, PATIENCE)
                        .until(ExpectedConditions.elementToBeClickable(By.cssSelector(selector))),
                Keys.ENTER);
        return this;
    }

    public Chromium await(String selector) {
        new WebDriverWait(driver, PATIENCE)
                .until(ExpectedConditions.visibilityOfElementLocated(By.cssSelector(selector)));
        return this;
    }

    public Chromium choose(String label, String option) {
        if (use == Use.KEYBOARD) {
            keyboard.reach(control(label));
            keyboard.press(option);
        } else {
            new Select(control(label)).selectByVisibleText(option);
        }
        return this;
    }

    public Chromium press(String words) {
        return leaveBy(By.xpath("//button[normalize-space()='" + words + "'] | //input[@value='" + words + "']"));
    }

    public Chromium follow(String words) {
        return leaveBy(By.linkText(words));
    }

    /** Presses a button or follows a link that changes a list, which with scripts loads no page. */
    public Chromium narrowBy(String words) {
        By control = By.xpath("//main//*[self::a or self::button][contains(., '" + words + "')]");
        if (!runsScripts()) {
            return leaveBy(control);
        }
        WebElement list = driver.findElement(By.cssSelector(".found"));
        activate(driver.findElement(control), Keys.ENTER);
        new WebDriverWait(driver, PATIENCE).until(ExpectedConditions.stalenessOf(list));
        return this;
    }

    public Chromium searchTheSite(String words) {
        driver.findElement(By.id("site-search")).sendKeys(words);
        return leaveBy(By.cssSelector(".site-search button"));
    }

    /** Waits until a script's expression is true. */
    public Chromium until(String expression) {
        new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50)).until(page -> evaluate(expression));
        return this;
    }

    public Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    public Chromium tick(String label) {
        activate(control(label), Keys.SPACE);
        return this;
    }

    /** Presses a key with the focus on an element. */
    public void type(String selector, CharSequence key) {
        driver.executeScript("document.querySelector(arguments[0]).focus()", selector);
        keyboard.press(key);
    }

    /** The page as a PDF, on the paper that it asks for. */
    public byte[] print() {
        return Base64.getDecoder()
                .decode((String) driver.executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true))
                        .get("data"));
    }

    public String url() {
        return driver.getCurrentUrl();
    }

    /** The alt texts of those that are shown. */
    public List<String> visiblePictures(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .map(picture -> picture.getDomAttribute("alt"))
                .toList();
    }

    public List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** What the browser has complained of, such as a breach of the content policy or a missing file. */
    public List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                // Without scripts, Chromium ignores the icon that a page names, and tries this one.
                .filter(message -> runsScripts() || !message.contains("/favicon.ico"))
                .toList();
    }

    /** With a mouse, it audits the page and saves it to {@code target/screenshots}. It must never scroll sideways. */
    public Chromium inspect(String name) throws IOException {
        assertThat(use == Use.MOUSE ? faults() : overflow()).as(name).isEmpty();
        for (int width : use == Use.MOUSE ? List.of(360, 1280) : List.<Integer>of()) {
            resize(width);
            Path file = Files.createDirectories(Path.of("target/screenshots")).resolve(name + "-" + width + ".png");
            Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
        }
        return this;
    }

    /** Violations of WCAG 2.2 AA, dark at a phone's width and light at a laptop's. */
    public List<String> faults() {
        resize(360);
        List<String> faults = new ArrayList<>(audits.violations("dark"));
        faults.addAll(overflow());
        resize(1280);
        faults.addAll(audits.violations("light"));
        faults.addAll(overflow());
        return faults;
    }

    public List<String> overflow() {
        return audits.overflow();
    }

    @Override
    public void close() {
        driver.quit();
    }

    public void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    private void activate(WebElement control, Keys key) {
        if (use == Use.KEYBOARD) {
            keyboard.reach(control);
            keyboard.press(key);
        } else {
            control.click();
        }
    }

    /** Brings what matters into the next screenshot. */
    public Chromium show(String selector) {
        driver.executeScript("document.querySelector(arguments[0]).scrollIntoView({block: 'center'})", selector);
        return this;
    }

    private WebElement control(String label) {
        return driver.findElement(
                By.xpath("//*[@id=(//label[starts-with(normalize-space(), '" + label + "')])[1]/@for]"));
    }

    private Chromium leaveBy(By control) {
        driver.executeScript("window.left = true");
        activate(driver.findElement(control), Keys.ENTER);
        new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
                .ignoring(WebDriverException.class)
                .until(page -> driver.executeScript("return !window.left && document.readyState === 'complete'"
                        + " && !location.pathname.includes('/jobs/')"));
        return this;
    }
}
