package app.vitrine.transfer.items.preview;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that the preview lists together. */
public record ColumnGroup(Kind kind, List<ColumnForm> columns) {
    /** A longer group is folded. */
    private static final int MAX_OPEN = 12;

    /** What visitors get to see of a column. */
    public enum Kind implements Labelled {
        SHOWN,
        STAFF,
        SYSTEM,
        LEFT_OUT,
        /** These have no controls, and are only named. */
        EMPTY;

        @Override
        public String label() {
            return Message.of("import.group." + name()).text();
        }
    }

    static List<ColumnGroup> of(List<ColumnForm> columns) {
        return Stream.of(Kind.values())
                .map(kind -> new ColumnGroup(
                        kind,
                        columns.stream()
                                .filter(column -> column.getKind() == kind)
                                .toList()))
                .filter(group -> !group.columns().isEmpty())
                .toList();
    }

    public boolean open() {
        return kind == Kind.SHOWN || (kind != Kind.SYSTEM && columns.size() <= MAX_OPEN);
    }

    public String headings() {
        return columns.stream().map(ColumnForm::getHeading).collect(Collectors.joining(", "));
    }
}
