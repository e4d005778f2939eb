package app.vitrine.transfer.sheet;

import app.vitrine.platform.text.Labelled;
import app.vitrine.platform.text.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** What stands between the cells of a text file. */
public enum Separator implements Labelled {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|');

    private static final int SAMPLED_ROWS = 200;

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** The one that Excel's first line {@code sep=;} names. */
    static Optional<Separator> declaredIn(String start) {
        return Arrays.stream(values())
                .filter(each -> start.matches("(?is)\"?sep=\\Q" + each.character + "\\E\"?[,;\\t]*[\\r\\n].*"))
                .findFirst();
    }

    /** The one that cuts most of the first rows into the same number of cells. */
    static Separator guess(String start) {
        Separator best = COMMA;
        double bestFit = 0;
        for (Separator candidate : values()) {
            double fit = candidate.fit(start);
            fit += fit > 0 && candidate.opensMostQuotes(start) ? 0.5 : 0;
            if (fit > bestFit) {
                best = candidate;
                bestFit = fit;
            }
        }
        return best;
    }

    CSVFormat.Builder format() {
        return CSVFormat.RFC4180.builder().setDelimiter(character).setIgnoreSurroundingSpaces(true);
    }

    private boolean opensMostQuotes(String start) {
        int own = StringUtils.countMatches(start, character + "\"");
        return Arrays.stream(values())
                .allMatch(other -> other == this || StringUtils.countMatches(start, other.character + "\"") < own);
    }

    private double fit(String start) {
        CSVFormat lenient = format().setIgnoreEmptyLines(true)
                .setLenientEof(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(start, lenient)) {
            List<Integer> widths =
                    parser.stream().limit(SAMPLED_ROWS).map(CSVRecord::size).toList();
            int width = widths.stream()
                    .filter(cells -> cells > 1)
                    .max(Comparator.comparing(cells -> Collections.frequency(widths, cells)))
                    .orElse(0);
            if (width == 0) {
                return 0;
            }
            // Decimal commas cut every row alike too, but not the header above them.
            long fromTheTop = widths.get(0) == width ? 1 : 0;
            long cut = widths.stream().filter(cells -> cells > 1).count();
            // A share, not a count: the wrong separator sees every line of a quoted cell as a row.
            double share = (double) (Collections.frequency(widths, width) + cut + fromTheTop) / (widths.size() + 1);
            return share + (this == BAR ? 0 : width / 1_000_000.0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String label() {
        return Message.of("sheet.separator." + name()).text();
    }
}
