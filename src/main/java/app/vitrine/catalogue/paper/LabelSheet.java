package app.vitrine.catalogue.paper;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet of labels, which stand centred on its paper. All lengths are in millimetres. The names are in addresses. */
public enum LabelSheet implements Labelled {
    A4_21("Avery L7160", true, 3, 7, 63.5, 38.1, 2.54, 8),
    A4_14("Avery L7163", true, 2, 7, 99.1, 38.1, 2.5, 8),
    A4_24("Zweckform 3474", true, 3, 8, 70, 37, 0, 7),
    A4_CARDS("", true, 1, 2, 180, 120, 0, 13),
    LETTER_30("Avery 5160", false, 3, 10, 66.675, 25.4, 3.175, 6),
    LETTER_10("Avery 5163", false, 2, 5, 101.6, 50.8, 4.7625, 9),
    LETTER_CARDS("", false, 1, 2, 177.8, 127, 0, 14);

    private final String product;
    private final boolean a4;
    private final int columns;
    private final int rows;
    private final double width;
    private final double height;
    private final double gap;

    /** How many lines of text a label holds, in the type sizes of {@code paper.css}. */
    private final int lines;

    LabelSheet(String product, boolean a4, int columns, int rows, double width, double height, double gap, int lines) {
        this.product = product;
        this.a4 = a4;
        this.columns = columns;
        this.rows = rows;
        this.width = width;
        this.height = height;
        this.gap = gap;
        this.lines = lines;
    }

    static Optional<LabelSheet> named(String parameter) {
        return Stream.of(values())
                .filter(sheet -> sheet.parameter().equals(parameter))
                .findFirst();
    }

    /** The first for the paper of the country that a time zone is in. */
    static LabelSheet usualIn(ZoneId zone) {
        return zone.getId().matches("America/(?!Argentina|Sao_Paulo|Lima|Montevideo).*" + "|Pacific/Honolulu")
                ? LETTER_30
                : A4_21;
    }

    public String parameter() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public int capacity() {
        return columns * rows;
    }

    /** The title keeps at least one line. */
    public int maxValues() {
        return lines - 1;
    }

    /** A long title gives way to the values. */
    int titleLines(int values) {
        return Math.min(cards() ? 3 : 4, lines - values);
    }

    /** What the title and the values leave for the description, which only cards have. */
    int textLines(int values) {
        return cards() ? lines - titleLines(values) - values : 0;
    }

    /** Cards for a showcase are cut out of plain paper. */
    public boolean cards() {
        return product.isEmpty();
    }

    @Override
    public String label() {
        return Message.of(
                        cards() ? "labels.sheet.cards" : "labels.sheet",
                        a4 ? "A4" : "US Letter",
                        capacity(),
                        width,
                        height,
                        product)
                .text();
    }

    /** The paper's size, the grid and a rule for each number of lines, for {@code paper.css}. */
    String styleSheet() {
        double paperWidth = a4 ? 210 : 215.9;
        double paperHeight = a4 ? 297 : 279.4;
        return String.format(
                        Locale.ROOT,
                        "@page{size:%s;margin:0}.label-sheet{--paper-width:%.3fmm;--paper-height:%.3fmm;"
                                + "--top:%.3fmm;--left:%.3fmm;--columns:%d;"
                                + "--width:%.3fmm;--height:%.3fmm;--between:%.3fmm}",
                        a4 ? "A4" : "letter",
                        paperWidth,
                        paperHeight,
                        (paperHeight - rows * height) / 2,
                        (paperWidth - columns * width - (columns - 1) * gap) / 2,
                        columns,
                        width,
                        height,
                        gap)
                + IntStream.range(1, lines)
                        .mapToObj(count -> ".lines-" + count + "{-webkit-line-clamp:" + count + "}")
                        .collect(Collectors.joining());
    }
}
