package app.vitrine.catalogue.browse;

import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.platform.web.http.Address;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The filters beside a list and the chips above it. Each control is a link or a GET form, so all state is in the
 * address.
 */
public record FilterPanel(
        List<Facet> facets, List<RangeFilter> ranges, List<Chip> chips, List<String> problems, String clearLink) {
    private static final int VALUES_SHOWN = 12;

    /** A filter shown as values with counts. If it has {@code more} than these, they are at {@code allPath}. */
    public record Facet(String parameter, String label, List<Option> options, boolean more, String allPath) {}

    /** A value, and the address with it switched on or off. */
    public record Option(String label, long items, boolean chosen, String link) {}

    /** Something that narrows the list, and the address without it. */
    public record Chip(String label, String link) {}

    public static FilterPanel of(ItemMatches matches, Address address, FacetService lists) {
        ItemQuery query = matches.query();
        List<Facet> facets = query.filters().stream()
                .filter(Filter::isInPanel)
                .map(filter ->
                        facet(filter, lists.topValues(matches, filter, VALUES_SHOWN + 1), matches.count(), address))
                .filter(facet -> !facet.options().isEmpty())
                .toList();
        List<RangeFilter> ranges = query.collection().fields().stream()
                .filter(field -> field.filter() && field.type().isRanged())
                .flatMap(field -> RangeFilter.of(field, lists.spans(matches, field), address).stream())
                .toList();
        List<Chip> chips = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        if (query.search().given()) {
            chips.add(new Chip(
                    Message.of("filter.chip.search", query.search().text()).text(),
                    address.without("q").link()));
        }
        Address cleared = address.without("q");
        for (Filter filter : query.filters()) {
            cleared = cleared.without(filter.parameter());
            Map<String, Optional<Object>> keys = filter.keysByValue();
            for (String value : filter.chosen()) {
                chips.add(new Chip(
                        Message.of("filter.chip." + filter.test().name(), filter.label(), filter.display(value))
                                .text(),
                        toggled(filter, keys, value, address).link()));
                filter.fault(value)
                        .ifPresent(
                                fault -> problems.add(Message.of("filter.ignored", value, filter.label(), fault.text())
                                        .text()));
            }
        }
        return new FilterPanel(facets, ranges, chips, problems, cleared.link());
    }

    public List<String> rangeParameters() {
        return ranges.stream().flatMap(range -> range.parameters().stream()).toList();
    }

    public boolean offered() {
        return !facets.isEmpty() || !ranges.isEmpty();
    }

    static Option option(Filter filter, ValueCount count, Address address, String listPath) {
        boolean chosen =
                filter.key(count.value()).filter(filter.chosenKeys()::contains).isPresent();
        return new Option(
                filter.display(count.value()),
                count.items(),
                chosen,
                toggled(filter, filter.keysByValue(), count.value(), address).linkAt(listPath));
    }

    private static Facet facet(Filter filter, List<ValueCount> counts, int matched, Address address) {
        List<String> choices =
                filter.field() == null ? List.of() : filter.field().valueType().options(filter.field());
        Map<String, String> sortKeys = new HashMap<>();
        List<Option> options = counts.stream()
                .limit(VALUES_SHOWN)
                // A value that all the items have would not narrow the list.
                .filter(count -> count.items() != matched || !filter.chosen().isEmpty())
                // An order that does not change as filters are clicked: that of the field's choices, or else natural
                // order.
                .sorted(Comparator.<ValueCount>comparingInt(count -> choices.indexOf(count.value()))
                        .thenComparing(count -> sortKeys.computeIfAbsent(count.value(), TextKeys::title)))
                .map(count -> option(filter, count, address, address.bare()))
                .toList();
        String allPath = address.bare().replaceFirst("/$", "") + "/by/" + Address.encode(filter.parameter());
        return new Facet(filter.parameter(), filter.label(), options, counts.size() > VALUES_SHOWN, allPath);
    }

    private static Address toggled(Filter filter, Map<String, Optional<Object>> keys, String value, Address address) {
        Optional<Object> key = filter.key(value);
        List<String> chosen = new ArrayList<>(filter.chosen());
        if (!chosen.removeIf(other -> key.equals(keys.get(other)))) {
            chosen.add(value);
        }
        return address.with(filter.parameter(), chosen);
    }
}
