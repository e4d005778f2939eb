package app.vitrine.platform.database;

import java.util.Objects;

/** One row of an {@link Sql} query. Columns count from 0. */
public final class Row {
    private final Object[] columns;

    Row(Object result) {
        columns = result instanceof Object[] several ? several : new Object[] {result};
    }

    public long number(int column) {
        return ((Number) columns[column]).longValue();
    }

    public boolean flag(int column) {
        return number(column) != 0;
    }

    /** Empty for NULL. */
    public String text(int column) {
        return Objects.toString(columns[column], "");
    }
}
