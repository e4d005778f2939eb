package app.vitrine.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.openqa.selenium.chrome.ChromeDriver;

/** What a machine can tell of a page's accessibility. */
record Audits(ChromeDriver driver) {
    private static final List<String> WCAG_22_AA = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");

    /** axe-core's findings with a colour scheme, at the present width. */
    List<String> violations(String scheme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        driver.executeScript("""
                // Colours are judged when their transitions have ended.
                document.getAnimations().filter(each => each instanceof CSSTransition)
                  .forEach(each => each.finish())""");
        if (!Boolean.TRUE.equals(driver.executeScript("return !!window.axe"))) {
            driver.executeScript(axe());
        }
        List<?> found = (List<?>) driver.executeAsyncScript("""
                const [tags, done] = arguments;
                axe.run({runOnly: tags, resultTypes: ['violations'], preload: false}).then(
                  results => done(results.violations.flatMap(rule =>
                    rule.nodes.slice(0, 3).map(node => `${rule.id} at ${node.target}: ${node.failureSummary}`))),
                  failure => done([String(failure)]))""", WCAG_22_AA);
        return found.stream()
                .map(fault -> driver.getCurrentUrl() + ", " + scheme + ": " + fault)
                .toList();
    }

    List<String> overflow() {
        long excess = (Long) driver.executeScript("return document.documentElement.scrollWidth - innerWidth");
        return excess > 0
                ? List.of(driver.getCurrentUrl() + " scrolls sideways by " + excess + " in "
                        + driver.executeScript("return document.documentElement.lang"))
                : List.of();
    }

    private static String axe() {
        try {
            return IOUtils.resourceToString("/axe.min.js", UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
