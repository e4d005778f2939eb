package app.vitrine.benchmark;

import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same pages on two sites, one ten times the size of the other. Logged in, so that no stored page answers. */
class ScaleBenchmark {
    private static final int ROUNDS = 3;

    @Test
    void tenTimesThePostsAndItems(@TempDir Path folder) throws Exception {
        try (Installation small = new Installation(Files.createDirectory(folder.resolve("small"))).atFullSpeed();
                Installation large = new Installation(Files.createDirectory(folder.resolve("large"))).atFullSpeed()) {
            Map<String, Load> once = fill(small, 1);
            Map<String, Load> tenfold = fill(large, 10);
            for (Map<String, Load> loads : List.of(once, tenfold)) {
                List<String> all = loads.entrySet().stream()
                        .filter(load -> !load.getKey().contains("filters"))
                        .map(load -> load.getValue().paths().get(0))
                        .toList();
                Load any = loads.get("posts");
                new Load(any.site(), all, "</html>", any.cookie()).check(2, 25);
            }
            Report report = new Report("scale");
            for (String name : once.keySet()) {
                once.get(name).check(1, 1);
                tenfold.get(name).check(1, 1);
                List<Double> before = new ArrayList<>();
                List<Double> after = new ArrayList<>();
                for (int round = 0; round < ROUNDS; round++) {
                    before.add(once.get(name)
                            .time(1, name.contains("filters") ? 3 : 1)
                            .median());
                    after.add(tenfold.get(name)
                            .time(1, name.contains("filters") ? 3 : 1)
                            .median());
                }
                report.line(
                        "%s: %.2f ms, then %.2f ms, %.2f times",
                        name,
                        Report.median(before),
                        Report.median(after),
                        Report.median(after) / Report.median(before));
            }
            report.line(
                    "the larger site: %,d MB on disk, %.0f MB resident",
                    Files.size(large.data().resolve("vitrine.db")) >> 20, large.residentMegabytes());
        }
    }

    private static Map<String, Load> fill(Installation site, int times) throws Exception {
        Browser owner = site.serveToOwner();
        ApiClient api = ApiClient.of(owner);
        for (int part = 0; part < times; part++) {
            Corpus.importPosts(api, Corpus.export(part));
        }
        Corpus.importCars(api, times);
        api.send("POST", "/collections/cars/items", "{'name': '" + Corpus.RARE + "'}");
        Map<String, Load> loads = new LinkedHashMap<>();
        BiConsumer<String, List<String>> add =
                (name, paths) -> loads.put(name, new Load(site.url(), paths, "<article", Load.cookieOf(owner)));
        add.accept("posts", List.of("/blog"));
        add.accept("last page of posts", List.of("/blog?page=" + times * Corpus.POSTS / 20));
        add.accept("a post", spread("/blog/post-", times * Corpus.POSTS));
        add.accept("items", List.of("/catalogue/cars"));
        add.accept("last full page of items", List.of("/catalogue/cars?page=" + times * Corpus.CARS / 24));
        add.accept("an item", spread("/catalogue/cars/", times * Corpus.CARS));
        add.accept("a rare word", List.of("/search?q=" + Corpus.RARE));
        add.accept("a rare word among items", List.of("/catalogue/cars?q=" + Corpus.RARE));
        add.accept("two filters", Corpus.twoFilters());
        return loads;
    }

    private static List<String> spread(String start, int count) {
        return new Random(3).ints(5000, 1, count + 1).mapToObj(id -> start + id).toList();
    }
}
