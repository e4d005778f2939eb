package app.vitrine.platform.database;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The groups of tables by which caches are invalidated. A set of them is a bit mask. A table that is not listed belongs
 * to {@link #OTHER}, so forgetting one costs speed, and never makes a page stale.
 */
enum TableGroup {
    /** Settings, collections, fields and accounts. Every cached result depends on these. */
    OTHER(""),
    ITEMS("item item_value item_maker item_picture maker featured_item renamed"),
    POSTS("post post_tag post_item tag comment old_address"),
    SEARCH("search_document search_index search_members search_word"),
    PICTURES("picture picture_text"),
    /** What is written in passing, and shown only to those who are logged in. */
    RECORDS("""
            login known_browser api_token one_time_link two_step recovery_code audit_entry outgoing_mail enquiry
            revision item_change bulk_edit import import_rejection received_file tray_file picture_uploader
            last_mail_failure sent_form"""),
    /** Stands in for {@link #POSTS} and {@link #SEARCH} while a draft is saved. */
    DRAFTS("");

    private static final Pattern WORD = Pattern.compile("[a-z_]+");
    private static final Pattern WRITE =
            Pattern.compile("\\s*(?:(?:insert|replace)(?: or \\w+)? into|update|delete from) (\\w+)");
    private static final Map<String, TableGroup> BY_TABLE = Stream.of(values())
            .flatMap(group -> Stream.of(StringUtils.split(group.tables)).map(table -> Map.entry(table, group)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String tables;

    TableGroup(String tables) {
        this.tables = tables;
    }

    @SuppressWarnings("EnumOrdinal") // Never stored.
    int bit() {
        return 1 << ordinal();
    }

    /** Of every table that a statement names. A column of the same name counts too, which does no harm. */
    static int readBy(String sql) {
        int groups = WORD.matcher(sql.toLowerCase(Locale.ROOT))
                .results()
                .mapToInt(word -> BY_TABLE.getOrDefault(word.group(), OTHER).bit())
                .reduce(0, (some, more) -> some | more);
        return (groups & draftable()) == 0 ? groups : groups | DRAFTS.bit();
    }

    /** None for a query, and {@link #OTHER} for a statement that is not understood. */
    static int writtenBy(String sql) {
        String lower = sql.toLowerCase(Locale.ROOT);
        Matcher write = WRITE.matcher(lower);
        if (write.lookingAt()) {
            return BY_TABLE.getOrDefault(write.group(1), OTHER).bit();
        }
        return lower.stripLeading().startsWith("select") ? 0 : OTHER.bit();
    }

    static int asDraft(int groups) {
        return (groups & draftable()) == 0 ? groups : (groups & ~draftable()) | DRAFTS.bit();
    }

    private static int draftable() {
        return POSTS.bit() | SEARCH.bit();
    }
}
