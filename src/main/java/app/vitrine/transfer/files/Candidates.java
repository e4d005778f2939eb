package app.vitrine.transfer.files;

import app.vitrine.catalogue.ItemSummary;
import app.vitrine.catalogue.PictureRefs;
import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.transfer.files.match.Candidate;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.StockNumbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Picks out what a file could know an item by. */
final class Candidates {
    private static final int MAX_IDENTIFIER_LENGTH = 80;

    private Candidates() {}

    /** File names count in any field too: an earlier import may have made a field of their column. */
    static Candidate of(ItemSummary item) {
        List<String> refs = new ArrayList<>(item.refs().all());
        Map<String, List<String>> identifiers = new LinkedHashMap<>();
        for (FieldDefinition field : item.collection().fields()) {
            for (String value : item.values().get(field)) {
                refs.addAll(fileNamesIn(value));
                StockNumbers.in(field.label(), value).stream()
                        .filter(each -> canIdentify(field, each))
                        .forEach(each -> identifiers
                                .computeIfAbsent(field.label(), first -> new ArrayList<>())
                                .add(each));
            }
        }
        refs.addAll(fileNamesIn(item.name()));
        return new Candidate(
                item.id(),
                Stream.of(item.name(), Titles.MAKER_FIRST.of(item.maker(), item.name()))
                        .distinct()
                        .toList(),
                refs,
                identifiers);
    }

    private static List<String> fileNamesIn(String text) {
        return text.indexOf('.') < 0
                ? List.of()
                : PictureRefs.parse(text).all().stream()
                        .filter(ref -> PictureRefs.isFileName(StringUtils.substringBefore(ref, '?')))
                        .toList();
    }

    /** Years, prices and measures are no identifiers, whatever the files are called. */
    private static boolean canIdentify(FieldDefinition field, String value) {
        boolean plain = field.type() == FieldType.TEXT
                || (field.type() == FieldType.WHOLE_NUMBER && field.unit().isEmpty());
        return value.length() <= MAX_IDENTIFIER_LENGTH
                && (Headings.isIdentifier(field.label())
                        || (plain && value.chars().anyMatch(Character::isDigit)));
    }
}
