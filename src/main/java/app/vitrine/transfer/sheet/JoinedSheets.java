package app.vitrine.transfer.sheet;

import app.vitrine.platform.text.Message;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All the sheets of a workbook that have the first one's header, as one. A new first column names each row's sheet. */
final class JoinedSheets implements Spreadsheet {
    private final WorkbookSheet first;
    private final List<String> names;

    JoinedSheets(WorkbookSheet first) {
        this.first = first;
        names = first.sheetsAlike();
    }

    @Override
    public ReadOptions options() {
        return new ReadOptions(ReadOptions.SHEETS_ALIKE, "", "");
    }

    @Override
    public List<String> sheets() {
        return first.sheets();
    }

    @Override
    public boolean countsFrom1904() {
        return first.countsFrom1904();
    }

    @Override
    public List<Message> warnings() {
        return List.of(Message.of("sheet.joined", String.join(", ", names)));
    }

    @Override
    public void read(Predicate<SheetRow> reader) {
        AtomicInteger number = new AtomicInteger();
        AtomicBoolean wanted = new AtomicBoolean(true);
        for (String name : names) {
            AtomicBoolean belowHeader = new AtomicBoolean();
            first.read(name, row -> {
                boolean data = belowHeader.get();
                belowHeader.set(data || row.filled().size() > 1);
                if (wanted.get() && (data || (belowHeader.get() && number.get() == 0))) {
                    Cell sheet =
                            Cell.of(data ? name : Message.of("import.sheet").text());
                    wanted.set(reader.test(new SheetRow(
                            number.incrementAndGet(),
                            Stream.concat(Stream.of(sheet), row.cells().stream())
                                    .toList())));
                }
                return wanted.get();
            });
        }
    }
}
