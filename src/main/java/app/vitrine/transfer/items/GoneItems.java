package app.vitrine.transfer.items;

import java.util.List;

/**
 * The items from earlier imports of a sheet whose rows it no longer has.
 *
 * @param titles those of the first few
 */
public record GoneItems(List<Long> ids, List<String> titles) {
    static final GoneItems NONE = new GoneItems(List.of(), List.of());
    static final int NAMED = 10;
}
