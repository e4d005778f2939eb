package app.vitrine.blog.reading;

import app.vitrine.blog.BlogService;
import app.vitrine.platform.text.Slugs;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.platform.web.http.Address;
import app.vitrine.platform.web.routing.Redirects;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Redirects a post's earlier URLs, and WordPress's feed and archive URLs. */
@ApplicationScoped
public class BlogRedirects implements Redirects {
    private static final Pattern ARCHIVE = Pattern.compile("/(tag|category|author)(?:/[^/]+)*/([^/]+)");

    @Inject
    private BlogService blog;

    /** The stored form of a WordPress {@code ?p=} URL. */
    public static String byId(String wordPressId) {
        return "/?p=" + wordPressId;
    }

    /** The stored form of any other old URL. */
    public static String byPath(String decodedPath) {
        return Normalizer.normalize(decodedPath, Normalizer.Form.NFC)
                .replaceFirst("/+$", "")
                .toLowerCase(Locale.ROOT);
    }

    public static String wordPressId(Address address) {
        return address.parameter("p") + address.parameter("page_id");
    }

    @Override
    public Optional<String> newPath(Address address) {
        String path = byPath(address.path());
        if (!wordPressId(address).isEmpty()) {
            return blog.redirectFor(byId(wordPressId(address)));
        }
        if (path.matches("/feed(/atom|/rss2?)?")) {
            return Optional.of("/feed.xml");
        }
        Matcher archive = ARCHIVE.matcher(path);
        return blog.redirectFor(path)
                .or(() -> archive.matches()
                        ? Optional.of(
                                archive.group(1).equals("author")
                                        ? "/authors/" + Address.encode(TextKeys.search(archive.group(2)))
                                        : "/tags/"
                                                + Address.encode(Slugs.unique(archive.group(2), "tag", any -> false)))
                        : Optional.empty());
    }
}
