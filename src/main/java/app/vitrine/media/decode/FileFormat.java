package app.vitrine.media.decode;

import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Upload;
import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of files that can be uploaded. */
public enum FileFormat {
    JPEG("jpg", "image/jpeg"),
    PNG("png", "image/png"),
    WEBP("webp", "image/webp"),
    GIF("gif", "image/gif"),
    TIFF("tif", "image/tiff"),
    HEIC("heic", "image/heic"),
    AVIF("avif", "image/avif"),
    PDF("pdf", "application/pdf"),
    MP3("mp3", "audio/mpeg"),
    M4A("m4a", "audio/mp4");

    private static final int HEAD_BYTES = 64;

    /** These are TIFF files inside, of which a TIFF reader finds only the thumbnail. */
    private static final Pattern CAMERA_RAW = Pattern.compile("(?i).*\\.(nef|nrw|arw|dng|pef|srw|3fr|iiq)");

    private final String extension;
    private final String mediaType;

    FileFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /** Detects the format from the content. Throws {@link InvalidException} for any other. */
    public static FileFormat detect(Upload upload) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(upload.file()))) {
            in.mark(HEAD_BYTES);
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            in.reset();
            if (head.isEmpty()) {
                throw new InvalidException(Message.of("picture.empty", upload.name()));
            }
            Optional<FileFormat> known = bySignature(head, upload.name());
            if (known.isEmpty() && upload.name().toLowerCase(Locale.ROOT).matches(".*\\.svgz?")) {
                // Logos often come as SVG, which can hold scripts.
                throw new InvalidException(Message.of("picture.svg", upload.name()));
            }
            return known.isPresent() ? known.get() : of(FileTypeDetector.detectFileType(in), upload.name());
        }
    }

    /** The format that a stored original's name ends in. */
    public static Optional<FileFormat> ofStored(String name) {
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst();
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    public boolean isAudio() {
        return this == MP3 || this == M4A;
    }

    /** Whether visitors get the file itself. A photo's original is for staff only, as it may say where it was taken. */
    public boolean isPublic() {
        return this == PDF || isAudio();
    }

    private static Optional<FileFormat> bySignature(String head, String name) {
        if (head.startsWith("%PDF-")) {
            return Optional.of(PDF);
        }
        if (head.matches("(?s)(ID3[\\x02-\\x04]|\\xFF[\\xFB\\xFA\\xF3\\xF2\\xE3\\xE2]).*")) {
            return Optional.of(MP3);
        }
        if (!head.startsWith("ftyp", Integer.BYTES)) {
            return Optional.empty();
        }
        if (head.matches("(?s).*(heic|heix|avif).*")) {
            return Optional.of(head.contains("avif") ? AVIF : HEIC);
        }
        // Android's recorders write the brand of a video, so that only the name tells them apart.
        return Optional.of(M4A)
                .filter(audio ->
                        head.contains("M4A ") || name.toLowerCase(Locale.ROOT).endsWith(".m4a"));
    }

    private static FileFormat of(FileType type, String name) {
        if (type == FileType.Tiff && CAMERA_RAW.matcher(name).matches()) {
            throw new InvalidException(Message.of("picture.otherType", name, "RAW"));
        }
        return switch (type) {
            case Jpeg -> JPEG;
            case Png -> PNG;
            case WebP -> WEBP;
            case Gif -> GIF;
            case Tiff -> TIFF;
            case Heif -> HEIC;
            case Unknown -> throw new InvalidException(Message.of("picture.unknownType", name));
            default -> throw new InvalidException(Message.of("picture.otherType", name, type.getName()));
        };
    }
}
