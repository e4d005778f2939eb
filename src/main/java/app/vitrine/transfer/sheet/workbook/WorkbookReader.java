package app.vitrine.transfer.sheet.workbook;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** One format of workbook. For a damaged file, any method may throw any exception. */
public interface WorkbookReader {
    /** A sheet of the workbook. */
    record Tab(String name, boolean visible) {}

    /** Takes each row that has cells, by its number from 1. */
    interface RowHandler {
        /** Returns whether more rows are wanted. */
        boolean handle(int number, List<StoredCell> cells);
    }

    List<Tab> tabs();

    /** Whether day 0 of its serial dates is in 1904, not in 1900. */
    boolean countsFrom1904();

    /** Whether it has pictures that cannot be imported. */
    boolean hasUnreadPictures();

    /** Whether any cell of a sheet may be a link. */
    boolean mayHaveLinks(String tab) throws IOException, XMLStreamException;

    void read(String tab, RowHandler handler) throws IOException, XMLStreamException;
}
