package app.vitrine.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Made-up posts, in which a word is the rarer the later it stands in the vocabulary. */
final class Corpus {
    private static final int VOCABULARY = 3000;

    private Corpus() {}

    static byte[] export(int posts) {
        Random random = new Random(7);
        StringBuilder xml =
                new StringBuilder("<rss><channel><link>http://old.invalid</link><wp:wxr_version>1.2</wp:wxr_version>");
        for (int id = 1; id <= posts; id++) {
            String html = Stream.generate(() -> "<p>" + words(random, 60) + ".</p>")
                    .limit(5)
                    .collect(Collectors.joining());
            xml.append("""
                    <item><title>%s %d</title><dc:creator>writer</dc:creator><wp:post_id>%2$d</wp:post_id>
                    <content:encoded><![CDATA[%s]]></content:encoded><wp:post_name>post-%2$d</wp:post_name>
                    <wp:post_date_gmt>%s</wp:post_date_gmt><wp:status>publish</wp:status></item>
                    """.formatted(
                            words(random, 5),
                            id,
                            html,
                            LocalDate.of(2000, 1, 1).atStartOfDay().plusHours(id)));
        }
        return xml.append("</channel></rss>").toString().getBytes(UTF_8);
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
