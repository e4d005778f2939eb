package app.vitrine.transfer.files.match;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Matches files with the file names, paths and addresses that items hold. The longest common end of the paths decides,
 * and the extension may differ, as photos are often converted after the sheet was written.
 */
final class ReferenceRule implements MatchRule {
    private static final int MAX_FOLDERS = 8;

    private final Map<Tail, List<Integer>> files = new HashMap<>();
    private final Map<Tail, List<Reference>> references = new HashMap<>();

    /** The end of a path; {@code extension} is empty for any. */
    private record Tail(int folders, String path, String extension) {}

    private record Reference(FilePath path, FileMatch match) {}

    ReferenceRule(List<FilePath> paths) {
        for (int file = 0; file < paths.size(); file++) {
            for (Tail tail : tails(paths.get(file))) {
                files.computeIfAbsent(tail, first -> new ArrayList<>()).add(file);
            }
        }
    }

    /** Returns whether the item may get a file. */
    boolean offer(Candidate item) {
        boolean found = false;
        for (int at = 0; at < item.refs().size(); at++) {
            String ref = item.refs().get(at);
            Reference reference = new Reference(FilePath.of(ref), new FileMatch(item.id(), ref, at));
            for (Tail tail : tails(reference.path())) {
                if (files.containsKey(tail)) {
                    references.computeIfAbsent(tail, first -> new ArrayList<>()).add(reference);
                    found = true;
                }
            }
        }
        return found;
    }

    @Override
    public Map<Integer, List<FileMatch>> matches() {
        Map<Integer, List<FileMatch>> matches = new HashMap<>();
        references.keySet().stream()
                .sorted(Comparator.comparing((Tail tail) -> -tail.folders())
                        .thenComparing(tail -> tail.extension().isEmpty()))
                .forEach(tail -> {
                    List<Integer> named = requireNonNull(files.get(tail));
                    List<Reference> naming = requireNonNull(references.get(tail));
                    Map<Long, FileMatch> byItem = new LinkedHashMap<>();
                    naming.forEach(each -> byItem.putIfAbsent(each.match().item(), each.match()));
                    if (named.size() == 1
                            && (byItem.size() == 1
                                    || naming.stream()
                                                    .map(Reference::path)
                                                    .distinct()
                                                    .count()
                                            == 1)) {
                        matches.putIfAbsent(named.get(0), List.copyOf(byItem.values()));
                    }
                });
        return matches;
    }

    @Override
    public boolean isTrusted() {
        return true;
    }

    @Override
    public Message describe(int count) {
        return Message.of("files.rule.reference", count);
    }

    private static List<Tail> tails(FilePath path) {
        return IntStream.rangeClosed(0, Math.min(MAX_FOLDERS, path.folders().size()))
                .boxed()
                .flatMap(count -> Stream.of(path.extension(), "")
                        .distinct()
                        .map(extension -> new Tail(count, path.tail(count), extension)))
                .toList();
    }
}
