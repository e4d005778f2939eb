package app.vitrine.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the benchmarks load. In its made-up posts, a word is the rarer the later it stands in the vocabulary. */
final class Corpus {
    static final int POSTS = 10_000;
    static final int CARS = 33_442;
    static final String RARE = "quokka";

    private static final int VOCABULARY = 3000;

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

    /** Lists of cars, each with another pair of filters. Both are broad, so that there is much to count. */
    static List<String> twoFilters() {
        List<String> paths = new ArrayList<>();
        for (int year = 1985; year < 2010; year++) {
            for (String filter : List.of(
                    "maker=Ford",
                    "maker=Chevrolet",
                    "fuel=Regular",
                    "fuel=Premium",
                    "class=Compact%20Cars",
                    "drive=Front-Wheel%20Drive")) {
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
