package app.vitrine.transfer.wordpress;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What an import of an export did, or would do. It is stored as JSON, so the names must not change.
 *
 * @param posts how many were created, in any state; likewise the pages and comments
 */
public record WordPressReport(int posts, int pages, int comments, List<Skipped> skipped, List<String> warnings) {
    /** Something that was left out, or could not be kept as it was. */
    public record Skipped(String what, String why) {}

    /** All that was skipped for one reason. */
    public record Reason(String why, List<String> whats) {}

    public List<Reason> reasons() {
        return skipped.stream()
                .collect(Collectors.groupingBy(
                        Skipped::why, LinkedHashMap::new, Collectors.mapping(Skipped::what, Collectors.toList())))
                .entrySet()
                .stream()
                .map(group -> new Reason(group.getKey(), group.getValue()))
                .toList();
    }
}
