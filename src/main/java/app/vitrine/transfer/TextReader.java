package app.vitrine.transfer;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Decodes a file. A byte that its encoding has no meaning for is read as Windows-1252 and counted: that is what a line
 * pasted in from an older program holds.
 */
public final class TextReader extends Reader {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int BUFFER = 8192;

    private final ReadableByteChannel file;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer characters = CharBuffer.allocate(2 * BUFFER).flip();
    private boolean ended;
    private int strayBytes;

    public TextReader(Path path, Charset charset) throws IOException {
        file = Files.newByteChannel(path);
        decoder = charset.newDecoder();
        if (fill() && characters.get(0) == '\uFEFF') {
            characters.position(1);
        }
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, characters.remaining());
        characters.get(into, offset, count);
        return count;
    }

    public int strayBytes() {
        return strayBytes;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private boolean fill() throws IOException {
        while (!characters.hasRemaining() && !ended) {
            ended = file.read(bytes.compact()) < 0;
            bytes.flip();
            characters.clear();
            CoderResult result = decoder.decode(bytes, characters, ended);
            while (result.isError()) {
                byte[] stray = new byte[result.length()];
                bytes.get(stray);
                characters.put(new String(stray, WESTERN));
                strayBytes += stray.length;
                result = decoder.decode(bytes, characters, ended);
            }
            characters.flip();
        }
        return characters.hasRemaining();
    }
}
