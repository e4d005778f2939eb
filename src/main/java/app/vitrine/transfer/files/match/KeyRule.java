package app.vitrine.transfer.files.match;

import app.vitrine.platform.text.Message;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Matches files with one kind of value: a field's, or the items' names. */
final class KeyRule implements MatchRule {
    private static final int SAMPLE = 2000;
    private static final double LEAST_DISTINCT = 0.8;

    private final KeyIndex index;
    private final String messageKey;
    private final String label;
    private final boolean trusted;
    private final Map<Integer, Best> best = new HashMap<>();
    private final Set<String> distinct = new HashSet<>();
    private int sampled;

    private record Best(long item, int strength, boolean shared) {
        Best or(Best other) {
            if (strength != other.strength) {
                return strength > other.strength ? this : other;
            }
            return new Best(item, strength, shared || item != other.item);
        }
    }

    /** Unless it is {@code trusted}, the rule holds only if its values differ as identifiers do. */
    KeyRule(KeyIndex index, String messageKey, String label, boolean trusted) {
        this.index = index;
        this.messageKey = messageKey;
        this.label = label;
        this.trusted = trusted;
    }

    /** Returns whether the item may get a file. */
    boolean offer(long item, String value) {
        if (sampled < SAMPLE) {
            sampled++;
            distinct.add(value);
        }
        List<KeyIndex.Entry> entries = index.find(value);
        entries.forEach(entry -> best.merge(entry.file(), new Best(item, entry.strength(), false), Best::or));
        return !entries.isEmpty();
    }

    @Override
    public Map<Integer, List<FileMatch>> matches() {
        return best.entrySet().stream()
                .filter(entry -> !entry.getValue().shared() && (trusted || distinct.size() >= LEAST_DISTINCT * sampled))
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        entry -> List.of(FileMatch.of(entry.getValue().item()))));
    }

    @Override
    public boolean isTrusted() {
        return trusted;
    }

    @Override
    public Message describe(int files) {
        return Message.of(messageKey, files, label);
    }
}
