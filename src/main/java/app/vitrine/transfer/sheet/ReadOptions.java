package app.vitrine.transfer.sheet;

/** How to read a file. An empty option is detected, or does not apply to the format. */
public record ReadOptions(String sheet, String encoding, String separator) {
    /** In place of a sheet's name, which cannot hold an asterisk: all the sheets with the first one's header. */
    public static final String SHEETS_ALIKE = "*";

    public static final ReadOptions DETECT = new ReadOptions("", "", "");

    /** For a CSV file that Vitrine wrote. */
    public static final ReadOptions OWN_CSV = new ReadOptions("", "UTF-8", Separator.COMMA.name());
}
