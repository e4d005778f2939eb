package app.vitrine.transfer.sheet;

/** How a file is read. What is empty is to be found out, or does not apply to its format. */
public record ReadOptions(String sheet, String encoding, String separator) {
    public static final ReadOptions DETECT = new ReadOptions("", "", "");
}
