package app.vitrine.transfer.items.guess;

import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.catalogue.type.value.ValueLists;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.Meaning;
import java.util.List;

/** The labels of new fields. */
final class FieldLabels {
    private FieldLabels() {}

    /** Without the unit that the field takes over. A shop's "Option1 Value" is called what "Option1 Name" says. */
    static String of(Assignment columns, int at, FieldType type) {
        ColumnProfile column = columns.column(at);
        if (type == FieldType.PLACE && column.means(Meaning.LATITUDE)) {
            return Message.of("import.label.place").text();
        }
        if (type == FieldType.AVAILABILITY) {
            return type.label();
        }
        if (column.means(Meaning.OPTION) && at > 0 && columns.column(at - 1).means(Meaning.OPTION_NAME)) {
            List<String> names = ValueLists.tidy(columns.column(at - 1).sample().texts()).stream()
                    .filter(name -> !name.equals("Title"))
                    .toList();
            return names.size() == 1 && column.values() > 2
                    ? names.get(0)
                    : Message.of("import.label.options").text();
        }
        boolean unit = type.valueType().hasUnit()
                && column.units().isEmpty()
                && columns.all()
                                .filter(other -> Headings.withoutUnit(columns.heading(other))
                                        .equals(Headings.withoutUnit(column.heading())))
                                .count()
                        == 1;
        return Headings.readableLabel(unit ? Headings.withoutUnit(column.heading()) : column.heading());
    }

    /** Shortened to fit, and from the second with one label on, with its number. */
    static String numbered(String label, long twins) {
        return (label.length() > FieldDraft.MAX_LABEL_LENGTH - (twins == 0 ? 0 : 4)
                        ? Text.shorten(label, FieldDraft.MAX_LABEL_LENGTH - 5)
                        : label)
                + (twins == 0 ? "" : " " + (twins + 1));
    }
}
