package app.vitrine.transfer.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;

/** The formats that Vitrine writes. */
public enum SheetFormat {
    CSV("text/csv;charset=UTF-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String mediaType;

    SheetFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** The one that a name such as {@code export.csv} ends in. */
    public static SheetFormat of(String filename) {
        return filename.endsWith(XLSX.extension()) ? XLSX : CSV;
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    public SheetWriter writer(OutputStream out, List<String> headings) throws IOException {
        return this == CSV ? new CsvWriter(out, headings) : new XlsxWriter(out, headings);
    }
}
