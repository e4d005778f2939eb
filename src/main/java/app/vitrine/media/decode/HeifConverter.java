package app.vitrine.media.decode;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.platform.config.DataFolder;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.web.form.Upload;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads HEIC and AVIF through an installed program: {@code heif-convert}, or {@code sips} on macOS. */
record HeifConverter(String searchPath, Duration timeLimit) {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(2);
    private static final int HEADER_BYTES = 1024 * 1024;
    private static final int MAX_ERROR_BYTES = 64 * 1024;
    private static final int MAX_COMPLAINT_LENGTH = 200;

    /** What versions of libheif before 1.18 say of the HDR gain map that iOS 18 adds to a photo. */
    private static final Pattern TOO_OLD =
            Pattern.compile("Too many auxiliary image references|Metadata not correctly assigned to image"
                    + "|Non-existing (aux|depth) image referenced");

    private static final Pattern NO_DECODER = Pattern.compile("Unsupported codec|No decoding plugin installed");

    static HeifConverter installed() {
        return new HeifConverter(requireNonNullElse(System.getenv("PATH"), ""), TIME_LIMIT);
    }

    ScaledImage read(Upload upload, FileFormat format, int turns, UnaryOperator<Dimensions> fit) throws IOException {
        Path program = program()
                .orElseThrow(
                        () -> new InvalidException(Message.of("picture.noConverter", upload.name(), format.name())));
        checkSizes(upload);
        // AVIF is also used for drawings with transparent parts. For photos, PNG would take several times as long.
        FileFormat output = format == FileFormat.AVIF ? FileFormat.PNG : FileFormat.JPEG;
        Path folder = Files.createTempDirectory(upload.file().getParent(), "convert");
        try {
            Path input = Files.copy(upload.file(), folder.resolve("in." + format.extension()));
            boolean sips = program.endsWith("sips");
            String out = "out." + output.extension();
            run(
                    upload,
                    format,
                    folder,
                    sips
                            ? List.of(
                                    program.toString(),
                                    "-s",
                                    "format",
                                    output.name().toLowerCase(Locale.ROOT),
                                    input.toString(),
                                    "--out",
                                    out)
                            : List.of(program.toString(), "-q", "95", input.toString(), out));
            // Several pictures in one file are numbered.
            Path converted = folder.resolve(Files.exists(folder.resolve(out)) ? out : "out-1." + output.extension());
            ImageHeaders headers = ImageHeaders.read(converted, output);
            // libheif has turned the pixels, and its older versions copy the EXIF flag all the same.
            return new StripReader(
                            Upload.of(upload.name(), converted),
                            output,
                            new ImageHeaders(
                                    sips ? headers.orientation() : Orientation.UPRIGHT, headers.profile(), false))
                    .read(turns, fit);
        } finally {
            DataFolder.deleteTree(folder);
        }
    }

    Optional<Path> program() {
        return Stream.of("heif-convert", "heif-dec", "sips")
                .flatMap(name -> Stream.of(searchPath.split(File.pathSeparator))
                        .flatMap(folder -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe"))))
                .filter(path -> path.isAbsolute() && Files.isExecutable(path))
                .findFirst();
    }

    private void run(Upload upload, FileFormat format, Path folder, List<String> command) throws IOException {
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        // It parses untrusted input, and has no need of the site's secrets.
        builder.environment().keySet().removeIf(name -> name.startsWith("VITRINE_"));
        Process process = builder.start();
        try {
            if (!process.waitFor(timeLimit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new InvalidException(Message.of("picture.tooSlow", upload.name(), timeLimit.toSeconds()));
            }
            if (process.exitValue() != 0) {
                throw new InvalidException(
                        refusal(upload, format, lastLine(errors).orElse("exit status " + process.exitValue())));
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private static Message refusal(Upload upload, FileFormat format, String complaint) {
        if (TOO_OLD.matcher(complaint).find()) {
            return Message.of("picture.oldConverter", upload.name(), complaint);
        }
        String plugin = format == FileFormat.AVIF ? "libheif-plugin-dav1d" : "libheif-plugin-libde265";
        return Message.of(
                NO_DECODER.matcher(complaint).find() ? "picture.noDecoder" : "picture.notConverted",
                upload.name(),
                complaint,
                plugin);
    }

    /** Warnings come before the error. The path of the data folder is not for those who upload. */
    private static Optional<String> lastLine(Path errors) throws IOException {
        try (InputStream in = Files.newInputStream(errors)) {
            return new String(in.readNBytes(MAX_ERROR_BYTES), StandardCharsets.UTF_8)
                    .replace(errors.getParent() + File.separator, "")
                    .lines()
                    .filter(line -> !line.isBlank())
                    .reduce((earlier, later) -> later)
                    .map(line -> StringUtils.abbreviate(line.strip(), MAX_COMPLAINT_LENGTH));
        }
    }

    /** The converter holds a picture whole, so the sizes that the file states in its "ispe" boxes are checked first. */
    private static void checkSizes(Upload upload) throws IOException {
        try (InputStream in = Files.newInputStream(upload.file())) {
            byte[] head = in.readNBytes(HEADER_BYTES);
            ByteBuffer numbers = ByteBuffer.wrap(head);
            Pattern.compile("(?s)\\x00{3}\\x14ispe\\x00{4}(.{8})")
                    .matcher(new String(head, StandardCharsets.ISO_8859_1))
                    .results()
                    .forEach(box -> StripReader.requireWithinLimits(
                            upload.name(),
                            new Dimensions(
                                    numbers.getInt(box.start(1)), numbers.getInt(box.start(1) + Integer.BYTES))));
        }
    }
}
