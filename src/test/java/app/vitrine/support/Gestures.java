package app.vitrine.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;

/** Input that WebDriver has no command for. Chromium takes it as it would the operating system's. */
public record Gestures(ChromeDriver driver) {
    /** Drags files or folders from the disk to the middle of an element, and lets go. */
    public void dropOn(String selector, Path... files) {
        List<?> middle = (List<?>) driver.executeScript("""
                const target = document.querySelector(arguments[0]);
                target.scrollIntoView({block: 'center'});
                const box = target.getBoundingClientRect();
                return [box.x + box.width / 2, box.y + box.height / 2]""", selector);
        List<String> paths = Stream.of(files).map(Path::toString).toList();
        Map<String, Object> data = Map.of("items", List.of(), "dragOperationsMask", 1, "files", paths);
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            driver.executeCdpCommand(
                    "Input.dispatchDragEvent",
                    Map.of("type", type, "x", middle.get(0), "y", middle.get(1), "data", data));
        }
    }

    /** Moves a finger sideways across the middle of the page. */
    public void swipe(int pixels) {
        driver.executeCdpCommand(
                "Input.synthesizeScrollGesture",
                Map.of("x", 400, "y", 300, "xDistance", pixels, "gestureSourceType", "touch"));
    }
}
