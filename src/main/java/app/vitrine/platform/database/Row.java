package app.vitrine.platform.database;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

/** One row of an {@link Sql} query. Columns count from 0. */
public final class Row {
    private final Object[] columns;

    Row(Object result) {
        columns = result instanceof Object[] several ? several : new Object[] {result};
    }

    public long number(int column) {
        return ((Number) columns[column]).longValue();
    }

    /** Empty for NULL. */
    public Optional<Long> optionalNumber(int column) {
        return Optional.ofNullable((Number) columns[column]).map(Number::longValue);
    }

    public Instant instant(int column) {
        return Instant.ofEpochMilli(number(column));
    }

    public boolean flag(int column) {
        return number(column) != 0;
    }

    /** Empty for NULL. */
    public String text(int column) {
        return Objects.toString(columns[column], "");
    }
}
