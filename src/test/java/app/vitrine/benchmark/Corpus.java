package app.vitrine.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/** What the benchmarks load. In its made-up posts, a word is the rarer the later it stands in the vocabulary. */
final class Corpus {
    static final int POSTS = 10_000;
    static final int CARS = 33_442;
    static final String RARE = "quokka";

    private static final int VOCABULARY = 3000;
    private static final List<String> FILTERS = List.of(
            "maker=Ford",
            "maker=Chevrolet",
            "fuel=Regular",
            "fuel=Premium",
            "class=Compact%20Cars",
            "drive=Front-Wheel%20Drive",
            "maker=Toyota",
            "maker=BMW",
            "maker=Dodge",
            "maker=Nissan",
            "class=Midsize%20Cars",
            "class=Subcompact%20Cars",
            "drive=Rear-Wheel%20Drive",
            "trans=Manual%205-spd");

    private Corpus() {}

    /** Ten thousand posts, whose ids go on from those of the parts before. Only the first five hold {@link #RARE}. */
    static byte[] export(int part) {
        Random random = new Random(part);
        StringBuilder xml =
                new StringBuilder("<rss><channel><link>http://old.invalid</link><wp:wxr_version>1.2</wp:wxr_version>");
        for (int id = part * POSTS + 1; id <= (part + 1) * POSTS; id++) {
            String html = Stream.generate(() -> "<p>" + words(random, 60) + ".</p>")
                    .limit(5)
                    .collect(Collectors.joining());
            xml.append("""
                    <item><title>%s %d</title><dc:creator>writer</dc:creator><wp:post_id>%2$d</wp:post_id>
                    <content:encoded><![CDATA[%s]]></content:encoded><wp:post_name>post-%2$d</wp:post_name>
                    <wp:post_date_gmt>%s</wp:post_date_gmt><wp:status>publish</wp:status></item>
                    """.formatted(
                            words(random, 5) + (id <= 5 ? " " + RARE : ""),
                            id,
                            html,
                            LocalDate.of(2000, 1, 1).atStartOfDay().plusHours(id)));
        }
        return xml.append("</channel></rss>").toString().getBytes(UTF_8);
    }

    /** The 33,442 cars of the public test data, so many times over. */
    static byte[] cars(int times) throws IOException {
        List<String> lines =
                Files.readAllLines(Path.of(System.getProperty("shared.data"), "catalogues", "epa-cars.csv"));
        return (lines.get(0) + "\n" + (String.join("\n", lines.subList(1, lines.size())) + "\n").repeat(times))
                .getBytes(UTF_8);
    }

    static void importCars(ApiClient api, int times) throws IOException {
        assertThat(api.upload("/imports?collection=cars", cars(times)).json().getInt("created"))
                .isEqualTo(times * CARS);
    }

    static void importPosts(ApiClient api, byte[] export) {
        assertThat(api.upload("/imports/wordpress", export).json().getInt("posts"))
                .isEqualTo(POSTS);
    }

    /** What a crawler finds: 47,040 lists of cars, each filtered twice and sorted, in random order. */
    static List<String> crawl() {
        List<String> paths = new ArrayList<>();
        for (String filter : FILTERS) {
            for (String sort : List.of("maker", "name", "-added", "year", "-year", "hwy", "-hwy", "-cty")) {
                for (int span = 0; span < 21 * 20; span++) {
                    paths.add("/catalogue/cars?%s&year_from=%d&year_to=%d&sort=%s"
                            .formatted(filter, 1980 + span % 21, 2001 + span / 21, sort));
                }
            }
        }
        Collections.shuffle(paths, new Random(4));
        return paths;
    }

    /** The home page, the blog, a post, the cars and a search, a thousand times. */
    static List<String> reading(List<String> words) {
        Random random = new Random(1);
        return Stream.generate(() -> List.of(
                        "/",
                        "/blog",
                        "/blog/post-" + (1 + random.nextInt(POSTS)),
                        "/catalogue/cars",
                        "/search?q=" + words.get(random.nextInt(words.size()))))
                .limit(1000)
                .flatMap(List::stream)
                .toList();
    }

    /** The different words of six letters in a WordPress export. */
    static List<String> wordsOf(byte[] export) {
        return Pattern.compile("(?<= )[a-z]{6}(?= )")
                .matcher(new String(export, UTF_8))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    /** The peers' posts if they are running, and else made-up ones. */
    static byte[] posts() throws IOException {
        String peers = System.getenv("PEER_WXR");
        return peers == null ? export(0) : Files.readAllBytes(Path.of(peers));
    }

    /** A 12-megapixel JPEG with detail at every scale, as a photo has. It needs ImageMagick. */
    static byte[] photo(Path folder) throws IOException, InterruptedException {
        String plasma = "-size 2000x1500 -seed 1 plasma: -depth 8 -resize 200% -attenuate 0.3 +noise Gaussian";
        Programs.run(folder, ("convert " + plasma + " photo.ppm").split(" "));
        Programs.run(folder, "convert photo.ppm -sampling-factor 2x2 -quality 92 photo.jpg".split(" "));
        return Files.readAllBytes(folder.resolve("photo.jpg"));
    }

    /** The same picture as a file that no site has seen. */
    static byte[] copyOf(byte[] photo) {
        return ArrayUtils.addAll(photo, UUID.randomUUID().toString().getBytes(UTF_8));
    }

    /** Lists of cars, each with another pair of filters. Both are broad, so that there is much to count. */
    static List<String> twoFilters() {
        List<String> paths = new ArrayList<>();
        for (int year = 1985; year < 2010; year++) {
            for (String filter : FILTERS.subList(0, 6)) {
                paths.add("/catalogue/cars?" + filter + "&year_from=" + year);
            }
        }
        return paths;
    }

    private static String words(Random random, int count) {
        return random.doubles(count)
                .mapToObj(share -> word((int) Math.pow(VOCABULARY, share)))
                .collect(Collectors.joining(" "));
    }

    private static String word(int rank) {
        StringBuilder word = new StringBuilder();
        for (int rest = rank, syllable = 0; syllable < 3; syllable++, rest /= 15) {
            word.append("bdfgklmnprstvwz".charAt(rest % 15)).append("aeiou".charAt((rest + syllable) % 5));
        }
        return word.toString();
    }
}
