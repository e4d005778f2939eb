package app.vitrine.transfer.files.match;

import app.vitrine.platform.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Tries all rules on the items that it is offered, one item at a time. What the items name comes first, then the rule
 * that reaches the most items. A further rule adds to those only if it contradicts none of them.
 */
public final class FileMatcher {
    /** A rule wins over one that explains as many files differently only if it reaches this many times the items. */
    private static final int CLEAR_LEAD = 3;

    private final List<FilePath> paths;
    private final Predicate<String> isIdentifier;
    private final ReferenceRule byReference;
    private final KeyRule byName;
    private final KeyIndex nameStarts;
    private final KeyIndex folderStarts;
    private final Map<String, List<KeyRule>> byField = new LinkedHashMap<>();

    /** A file, by its index, and one of its items. */
    public record Pair(int file, FileMatch match) {}

    /** The pairs are in the order in which each item should show its files. */
    public record Result(List<Pair> pairs, List<Message> rules) {}

    private record Outcome(MatchRule rule, Map<Integer, List<FileMatch>> matches, long items) {
        static Outcome of(MatchRule rule) {
            Map<Integer, List<FileMatch>> matches = rule.matches();
            return new Outcome(
                    rule,
                    matches,
                    matches.values().stream()
                            .flatMap(List::stream)
                            .map(FileMatch::item)
                            .distinct()
                            .count());
        }

        boolean contradicts(int file, List<FileMatch> others) {
            return matches.getOrDefault(file, List.of()).stream()
                    .anyMatch(match -> others.stream().noneMatch(other -> other.item() == match.item()));
        }
    }

    /** {@code isIdentifier} says whether a field's label calls it an identifier. */
    public FileMatcher(List<String> files, Predicate<String> isIdentifier) {
        this.isIdentifier = isIdentifier;
        paths = files.stream().map(FilePath::of).toList();
        byReference = new ReferenceRule(paths);
        byName = new KeyRule(KeyIndex.ofWholeNames(paths), "files.rule.name", "", true);
        nameStarts = KeyIndex.ofNameStarts(paths);
        folderStarts = KeyIndex.ofFolderStarts(paths);
    }

    /** Returns whether the item may get a file, so that the caller need not remember the others. */
    public boolean offer(Candidate item) {
        boolean found = byReference.offer(item);
        for (String name : item.names()) {
            found |= byName.offer(item.id(), name);
        }
        for (Map.Entry<String, List<String>> field : item.values().entrySet()) {
            for (KeyRule rule : byField.computeIfAbsent(field.getKey(), this::rulesFor)) {
                for (String value : field.getValue()) {
                    found |= rule.offer(item.id(), value);
                }
            }
        }
        return found;
    }

    public Result result() {
        List<Outcome> ranked = Stream.concat(byField.values().stream().flatMap(List::stream), Stream.of(byName))
                .map(Outcome::of)
                .sorted(Comparator.comparing((Outcome each) -> -each.items())
                        .thenComparing(each -> -each.matches().size()))
                .toList();
        Map<Integer, List<FileMatch>> decided = new HashMap<>();
        List<Message> rules = new ArrayList<>();
        for (Outcome outcome : Stream.concat(Stream.of(Outcome.of(byReference)), ranked.stream())
                .toList()) {
            int before = decided.size();
            if (fits(outcome, decided)) {
                List<Outcome> rivals = outcome.rule().equals(byReference) ? List.of() : rivals(outcome, ranked);
                outcome.matches().forEach((file, items) -> {
                    if (rivals.stream().noneMatch(rival -> rival.contradicts(file, items))) {
                        decided.putIfAbsent(file, items);
                    }
                });
            }
            if (decided.size() > before) {
                rules.add(outcome.rule().describe(decided.size() - before));
            }
        }
        return new Result(inOrder(decided), rules);
    }

    private List<KeyRule> rulesFor(String label) {
        boolean trusted = isIdentifier.test(label);
        return List.of(
                new KeyRule(nameStarts, "files.rule.identifier", label, trusted),
                new KeyRule(folderStarts, "files.rule.folder", label, trusted));
    }

    private static boolean fits(Outcome outcome, Map<Integer, List<FileMatch>> decided) {
        boolean confirmed = decided.isEmpty()
                || outcome.rule().isTrusted()
                || outcome.matches().keySet().stream().anyMatch(decided::containsKey);
        return confirmed
                && decided.entrySet().stream().noneMatch(file -> outcome.contradicts(file.getKey(), file.getValue()));
    }

    /** The rules that fit about as well. A file on which one of them disagrees stays unmatched. */
    private static List<Outcome> rivals(Outcome outcome, List<Outcome> all) {
        return all.stream()
                .filter(other -> other.matches().size() >= outcome.matches().size()
                        && other.items() * CLEAR_LEAD > outcome.items())
                .filter(other -> other.rule().isTrusted() || !outcome.rule().isTrusted())
                .toList();
    }

    private List<Pair> inOrder(Map<Integer, List<FileMatch>> decided) {
        List<String> sortKeys = paths.stream().map(FilePath::sortKey).toList();
        return decided.entrySet().stream()
                .flatMap(file -> file.getValue().stream().map(match -> new Pair(file.getKey(), match)))
                .sorted(Comparator.comparing((Pair pair) -> pair.match().position())
                        .thenComparing(pair -> sortKeys.get(pair.file()))
                        .thenComparing(Pair::file))
                .toList();
    }
}
