package app.vitrine.transfer.files;

import static java.util.Objects.requireNonNull;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.ItemPicture;
import app.vitrine.catalogue.ItemSummary;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.files.match.FileMatcher;
import app.vitrine.transfer.items.survey.Headings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which items get which files of a delivery. It is offered each item once, and keeps only those that a file may
 * fit.
 */
public final class FilePlan {
    private final Delivery delivery;
    private final boolean explained;
    private final List<ReceivedFile> files;
    private final Set<String> delivered;
    private final FileMatcher matcher;
    private final Map<Long, ItemSummary> possible = new LinkedHashMap<>();
    private final Set<Long> offered = new HashSet<>();

    /** The content hashes of delivered files that the collection has already. */
    private final Set<String> inCollection = new HashSet<>();

    private final List<String> missing = new ArrayList<>();
    private final List<String> bare = new ArrayList<>();
    private final List<String> overLimit = new ArrayList<>();
    private int missingCount;
    private int bareCount;

    /** A file for an item. */
    record Addition(ReceivedFile file, String source) {}

    /**
     * The decision.
     *
     * @param additions by item id
     * @param digest of which titles get which files, to compare an import with its preview
     */
    public record Outcome(
            Map<Long, List<Addition>> additions, List<ReceivedFile> unmatched, FileReport report, long digest) {
        /** The stored files that an item gets. A dry run stores none. */
        public List<ItemPicture> picturesFor(long itemId) {
            return additions.getOrDefault(itemId, List.of()).stream()
                    .flatMap(added -> Stream.ofNullable(added.file().picture())
                            .map(picture -> ItemPicture.of(picture, added.source())))
                    .toList();
        }
    }

    /** The rules are not {@code explained} where Vitrine wrote the sheet itself. */
    public FilePlan(Delivery delivery, boolean explained) {
        this.explained = explained;
        this.delivery = delivery;
        files = delivery.accepted();
        delivered = files.stream().map(ReceivedFile::content).collect(Collectors.toSet());
        matcher = new FileMatcher(files.stream().map(ReceivedFile::path).toList(), Headings::isIdentifier);
    }

    /** An item as an import writes it. In a preview, a new one has a negative id. */
    public void offer(long id, CollectionDefinition collection, Item content) {
        if (!files.isEmpty() || !content.refs().files().isEmpty()) {
            offer(ItemSummary.of(id, collection, content));
        }
    }

    /** An item that has been offered before is passed over. */
    void offer(ItemSummary item) {
        if (!offered.add(item.id())) {
            return;
        }
        contentsOf(item).stream().filter(delivered::contains).forEach(inCollection::add);
        if (!files.isEmpty() && matcher.offer(Candidates.of(item))) {
            possible.put(item.id(), item);
        } else {
            noteGaps(item, Set.of(), false);
        }
    }

    Delivery delivery() {
        return delivery;
    }

    /** Call once, after all items. */
    Outcome decide() {
        FileMatcher.Result result = matcher.result();
        Map<Long, List<FileMatcher.Pair>> pairs = result.pairs().stream()
                .collect(Collectors.groupingBy(pair -> pair.match().item()));
        Map<Long, List<Addition>> additions = new LinkedHashMap<>();
        for (ItemSummary item : possible.values()) {
            List<FileMatcher.Pair> own = pairs.getOrDefault(item.id(), List.of());
            List<Addition> added = additionsFor(item, own);
            noteGaps(
                    item,
                    own.stream().map(pair -> pair.match().source()).collect(Collectors.toSet()),
                    !added.isEmpty());
            if (!added.isEmpty()) {
                additions.put(item.id(), added);
            }
        }
        Set<String> placed = additions.values().stream()
                .flatMap(List::stream)
                .map(added -> added.file().content())
                .collect(Collectors.toSet());
        int known = (int) inCollection.stream()
                .filter(content -> !placed.contains(content))
                .count();
        Set<String> seen = new HashSet<>(placed);
        seen.addAll(inCollection);
        List<ReceivedFile> unmatched =
                files.stream().filter(file -> seen.add(file.content())).toList();
        long digest = additions.entrySet().stream()
                .mapToLong(item -> Objects.hash(
                        TextKeys.identity(title(item.getKey())),
                        item.getValue().stream()
                                .map(added -> added.file().path())
                                .toList()))
                .sum();
        return new Outcome(additions, unmatched, report(result.rules(), additions, known, unmatched), digest);
    }

    /** Without what the item has already, or has no room for. */
    private List<Addition> additionsFor(ItemSummary item, List<FileMatcher.Pair> pairs) {
        Set<String> has = new HashSet<>(contentsOf(item));
        List<Addition> fresh = pairs.stream()
                .map(pair -> new Addition(files.get(pair.file()), pair.match().source()))
                .filter(added -> has.add(added.file().content()))
                .toList();
        int room = Math.max(0, ItemDraft.MAX_PICTURES - item.pictures().size());
        if (fresh.size() <= room) {
            return fresh;
        }
        overLimit.add(Message.of("files.overLimit", item.title(), fresh.size() - room, ItemDraft.MAX_PICTURES)
                .text());
        return fresh.subList(0, room);
    }

    private void noteGaps(ItemSummary item, Set<String> arrived, boolean getsPictures) {
        for (String name : item.awaitedFiles()) {
            if (!arrived.contains(name) && missingCount++ < FileReport.MAX_MISSING) {
                missing.add(name);
            }
        }
        if (!getsPictures && !item.hasPicture() && bareCount++ < FileReport.MAX_SHOWN) {
            bare.add(item.title());
        }
    }

    private FileReport report(
            List<Message> rules, Map<Long, List<Addition>> additions, int known, List<ReceivedFile> unmatched) {
        return new FileReport(
                additions.values().stream().mapToInt(List::size).sum(),
                known,
                rules.stream()
                        .filter(rule -> explained && !additions.isEmpty())
                        .map(Message::text)
                        .toList(),
                additions.entrySet().stream()
                        .limit(FileReport.MAX_SHOWN)
                        .map(item -> new FileReport.Shown(
                                title(item.getKey()),
                                item.getValue().stream()
                                        .map(added -> added.file().thumbnail())
                                        .toList()))
                        .toList(),
                unmatched.stream()
                        .map(file -> new FileReport.Shown(file.path(), List.of(file.thumbnail())))
                        .toList(),
                delivery.files().stream()
                        .filter(file -> !file.isAccepted())
                        .map(file -> new FileReport.Refusal(file.path(), file.problem()))
                        .toList(),
                overLimit,
                missingCount,
                missing,
                bareCount,
                bare);
    }

    private String title(long id) {
        return requireNonNull(possible.get(id)).title();
    }

    private static List<String> contentsOf(ItemSummary item) {
        return item.pictures().stream()
                .map(shown -> shown.picture().contentHash())
                .toList();
    }
}
