package app.vitrine.transfer;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/**
 * Bounds one record of a stream. Without it, a quote or a tag that is never closed would put all the rest in memory.
 */
public final class LengthLimit extends FilterReader {
    private final int limit;
    private long length;

    /** A record is longer than the limit. */
    public static final class Exceeded extends IOException {}

    public LengthLimit(Reader text, int limit) {
        super(text);
        this.limit = limit;
    }

    public void startRecord() {
        length = 0;
    }

    @Override
    public int read(char[] into, int offset, int wanted) throws IOException {
        int count = super.read(into, offset, wanted);
        length += count;
        if (length > limit) {
            throw new Exceeded();
        }
        return count;
    }
}
