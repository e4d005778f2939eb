package app.vitrine.catalogue;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.text.Text;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The pictures that an item names, as opposed to those that it has.
 *
 * @param urls of pictures on other sites
 * @param files the names or paths of files that the item waits for, which only staff see
 */
public record PictureRefs(List<String> urls, List<String> files) {
    public static final PictureRefs NONE = new PictureRefs(List.of(), List.of());

    private static final String SHOWABLE = "jpe?g|jfif|png|gif|webp|avif";
    private static final String OTHER = "tiff?|hei[cf]|pdf|mp3|m4a";
    private static final String ENDING = "\\.(?:" + SHOWABLE + "|" + OTHER + ")";
    private static final Pattern FILE = Pattern.compile("(?i).+" + ENDING);
    /** A wiki's page about a picture ends like the picture. */
    private static final Pattern PICTURE_URL =
            Pattern.compile("(?i)(?!.*/wiki/\\p{L}+:)[^?#]+\\.(" + SHOWABLE + ")([?#].*)?");

    private static final Pattern OTHER_URL = Pattern.compile("(?i)[^?#]+\\.(" + OTHER + ")([?#].*)?");

    private static final Pattern IMAGE_TAG =
            Pattern.compile("(?i)<img [^<>]{0,200}?src=[\"']([^\"'<>]+)[\"'][^<>]{0,200}>");
    /** A drive letter is no scheme. */
    private static final Pattern URL_START = Pattern.compile("(?i)(?!file:)[a-z]{2,}:\\S|www\\.");

    /** An address may itself hold commas, bars and spaces, so addresses are only split where the next one starts. */
    private static final Pattern BEFORE_URL = Pattern.compile("(?i)\\R|[\\s,;|]{1,9}(?=https?://)");

    private static final Pattern AFTER_FILE = Pattern.compile("(?i)\\||(?<=" + ENDING + ")(?:\\s{0,9}[,;]|\\s)");

    public PictureRefs {
        urls = tidy(urls);
        files = tidy(files);
    }

    /** Reads a cell that holds addresses or file names, bare or in HTML's image tags. */
    public static PictureRefs parse(String text) {
        if (text.isEmpty()) {
            return NONE;
        }
        Map<Boolean, List<String>> parts = BEFORE_URL
                .splitAsStream(text.startsWith("<") ? IMAGE_TAG.matcher(text).replaceAll("$1\n") : text)
                .map(String::strip)
                .flatMap(part -> URL_START.matcher(part).lookingAt() ? Stream.of(part) : AFTER_FILE.splitAsStream(part))
                .collect(Collectors.partitioningBy(
                        part -> URL_START.matcher(part.strip()).lookingAt()));
        return new PictureRefs(requireNonNull(parts.get(true)), requireNonNull(parts.get(false)));
    }

    /** From two texts with one entry on each line. */
    public static PictureRefs ofLines(String urls, String files) {
        return urls.isEmpty() && files.isEmpty()
                ? NONE
                : new PictureRefs(urls.lines().toList(), files.lines().toList());
    }

    /** Whether a text ends as a file that can be uploaded does. */
    public static boolean isFileName(String text) {
        return FILE.matcher(text).matches();
    }

    /** Whether there are any, and the ending of each shows that it is a picture or a file that can be uploaded. */
    public boolean looksLikePictures() {
        return !all().isEmpty()
                && urls.stream().allMatch(PICTURE_URL.asMatchPredicate())
                && files.stream().allMatch(PictureRefs::isFileName);
    }

    public PictureRefs withUrls(List<String> others) {
        return new PictureRefs(others, files);
    }

    public List<String> all() {
        return Stream.concat(files.stream(), urls.stream()).toList();
    }

    public String urlLines() {
        return String.join("\n", urls);
    }

    public String fileLines() {
        return String.join("\n", files);
    }

    /** The addresses that a browser can show as pictures. */
    List<String> showableUrls() {
        return urls.stream().filter(OTHER_URL.asMatchPredicate().negate()).toList();
    }

    private static List<String> tidy(List<String> entries) {
        return entries.isEmpty()
                ? List.of()
                : entries.stream()
                        .map(Text::line)
                        .filter(entry -> !entry.isEmpty())
                        .distinct()
                        .toList();
    }
}
