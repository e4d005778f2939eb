package app.vitrine.transfer.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds out a text file's encoding. Only Unicode can be told for certain; a code page is a guess. */
public final class Encodings {
    /** Those that the preview offers. */
    public static final List<String> COMMON = List.of(
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "ISO-8859-2",
            "ISO-8859-15",
            "x-MacRoman",
            "IBM850",
            "KOI8-R",
            "windows-31j",
            "GB18030",
            "Big5",
            "EUC-KR");

    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final List<Charset> LATIN = Stream.of(
                    "windows-1252", "windows-1250", "windows-1254", "x-MacRoman", "IBM850", "ISO-8859-2")
            .map(Charset::forName)
            .toList();
    /** Signs of a wrong Latin code page: rare letters, and capitals or symbols inside words. */
    private static final Pattern IMPLAUSIBLE =
            Pattern.compile("[ÿŸƒ‚†‡ˆ‰˜¤¦¨¬¯¸∞≠≤≥∂∑∏∫√≈∆◊\\p{InBlockElements}\\p{InBoxDrawing}\\x80-\\x9F\\uFFFD]"
                    + "|(?<=\\p{Ll})[\\p{Lu}&&\\P{ASCII}]|(?<=\\p{L})[„¡¿¹³£¥]"
                    + "|(?<=\\p{L})[\\P{ASCII}&&[^\\p{L}’´–—\\u00a0\\u00ad]](?=\\p{L})|[£¥¼½¾](?=\\p{L})"
                    + "|(?<=[a-z])[ðþýøìù](?=[íáì])");

    private static final Pattern AMONG_LETTERS =
            Pattern.compile("(?<![\\x80-\\xFF])[\\x80-\\xFF]{1,2}(?![\\x80-\\xFF])");
    private static final Pattern DAMAGE = Pattern.compile("(?:[\\xC2-\\xEF]\\x80?)?[\\x81\\x8D\\x8F\\x90\\x9D]");
    private static final int SAMPLE_BYTES = 256 * 1024;

    private Encodings() {}

    static Charset detect(Path file) throws IOException {
        byte[] start;
        try (InputStream content = Files.newInputStream(file)) {
            start = content.readNBytes(SAMPLE_BYTES);
        }
        Optional<Charset> wide = wide(start);
        if (wide.isPresent()) {
            return wide.get();
        }
        String beyondAscii = blocksBeyondAscii(file);
        byte[] sample = beyondAscii.getBytes(StandardCharsets.ISO_8859_1);
        String asUnicode = UTF_8.decode(ByteBuffer.wrap(sample)).toString();
        long stray = asUnicode.chars().filter(each -> each == 0xFFFD).count();
        // Legacy text is seldom valid UTF-8 by chance, so a few invalid bytes among mostly valid ones still mean UTF-8.
        if (2 * stray <= asUnicode.chars().filter(each -> each > 0x7F).count()) {
            return UTF_8;
        }
        String intact = withoutDamage(beyondAscii);
        byte[] judged = intact.getBytes(StandardCharsets.ISO_8859_1);
        Charset latin = Collections.min(LATIN, Comparator.comparing(charset -> oddities(judged, charset)));
        return isLatin(intact, oddities(judged, latin))
                ? latin
                : otherScript(sample).orElse(latin);
    }

    /** Detects UTF-16 and UTF-32 by the byte-order mark, or else by the position of zero bytes. */
    private static Optional<Charset> wide(byte[] start) {
        String hex = HexFormat.of().formatHex(start, 0, Math.min(start.length, 4));
        return Stream.of(
                        Map.entry("UTF-32LE", "(fffe|..00)0000"),
                        Map.entry("UTF-32BE", "0000(feff|00..)"),
                        Map.entry("UTF-16LE", "fffe.*|..0[0-5]..0[0-5]"),
                        Map.entry("UTF-16BE", "feff.*|0[0-5]..0[0-5].."))
                .filter(encoding -> hex.matches(encoding.getValue()))
                .map(encoding -> Charset.forName(encoding.getKey()))
                .findFirst();
    }

    /**
     * The blocks with non-ASCII bytes, one character per byte. The whole file is scanned, as the first accent may come
     * last.
     */
    private static String blocksBeyondAscii(Path file) throws IOException {
        StringBuilder sample = new StringBuilder();
        byte[] block = new byte[1024];
        try (InputStream content = new BufferedInputStream(Files.newInputStream(file))) {
            boolean previous = false;
            for (int length; sample.length() < SAMPLE_BYTES && (length = content.readNBytes(block, 0, 1024)) > 0; ) {
                boolean beyond = IntStream.range(0, length).anyMatch(at -> block[at] < 0);
                if (beyond || previous) {
                    sample.append(new String(block, 0, length, StandardCharsets.ISO_8859_1));
                }
                previous = beyond;
            }
        }
        return sample.toString();
    }

    /** A few bytes that Windows-1252 lacks are damage. Without this, any code page that has letters there would win. */
    private static String withoutDamage(String bytes) {
        long damaged = DAMAGE.matcher(bytes).results().count();
        return 4 * damaged <= bytes.chars().filter(each -> each > 0x7F).count()
                ? DAMAGE.matcher(bytes).replaceAll("")
                : bytes;
    }

    /** Latin text has its accented letters singly among plain ones; other scripts come in runs. */
    private static boolean isLatin(String bytes, long oddities) {
        long beyond = bytes.chars().filter(each -> each > 0x7F).count();
        long single = AMONG_LETTERS
                .matcher(bytes)
                .results()
                .mapToLong(run -> run.group().length())
                .sum();
        return single >= 0.6 * beyond && oddities <= 0.2 * beyond;
    }

    private static long oddities(byte[] sample, Charset charset) {
        return IMPLAUSIBLE.matcher(new String(sample, charset)).results().count();
    }

    /** The sample is cut into blocks, which breaks a character now and then. */
    private static boolean decodes(byte[] sample, Charset charset) {
        String text = new String(sample, charset);
        return 10 * text.chars().filter(each -> each == 0xFFFD).count()
                < text.chars().filter(each -> each > 0x7F).count();
    }

    private static Optional<Charset> otherScript(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        // The detector cannot tell these from the Windows code pages that spreadsheet programs write.
        Map<String, String> likelier =
                Map.of("SHIFT_JIS", "windows-31j", "MACCYRILLIC", "windows-1251", "ISO-8859-7", "windows-1253");
        return Optional.ofNullable(detector.getDetectedCharset())
                .map(name -> likelier.getOrDefault(name, name))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> !charset.equals(WESTERN) && decodes(sample, charset));
    }
}
