package app.vitrine.transfer.files.match;

import java.util.List;
import java.util.Map;

/**
 * An item, stored or still a row of a sheet, as far as a file could name it.
 *
 * @param names its name, and its title with the maker
 * @param refs the file names and addresses that it holds, in order
 * @param values those that could be identifiers, by their fields' labels
 */
public record Candidate(long id, List<String> names, List<String> refs, Map<String, List<String>> values) {}
