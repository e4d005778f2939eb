package app.vitrine.platform.web.cache;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.config.Tokens;
import app.vitrine.platform.problem.NotFoundException;
import app.vitrine.platform.web.http.Gzip;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.ServletContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The style sheet, the scripts and the icon: read once, held in memory, and addressed by their content so that caches
 * can keep them.
 */
@Named
@ApplicationScoped
public class Assets {
    private static final String BASE_SHEET = "/webjars/picocss__pico/2.1.1/css/pico.min.css";
    private static final String LEAFLET = "/webjars/leaflet/1.9.4/dist/leaflet";
    private static final String CSS = "text/css;charset=UTF-8";
    private static final String SCRIPT = "text/javascript;charset=UTF-8";
    private static final int FINGERPRINT_LENGTH = 12;

    /** The parts of site.css, in the order in which they are joined. */
    private static final List<String> SHEETS = List.of(
            "tokens",
            "looks",
            "layout",
            "forms",
            "blog",
            "menu",
            "home",
            "cards",
            "item",
            "filters",
            "map",
            "admin",
            "editing",
            "imports",
            "writing",
            "reading",
            "pictures",
            "viewer",
            "print");

    /** Each script with its parts, likewise. */
    private static final Map<String, List<String>> SCRIPTS = Map.of(
            "editor", List.of("editor/text", "editor/toolbar", "editor/preview", "editor/pickers", "editor/autosave"),
            "import", List.of("files/dropping", "files/import"),
            "item-form", List.of("files/dropping", "files/item-form"),
            "viewer", List.of("leaflet", "viewer"),
            "browse", List.of("leaflet", "browse/map", "browse/lists"),
            "site", List.of("site/search", "site/menu", "site/dead-pictures"));

    private static final List<String> SINGLE_SCRIPTS =
            List.of("captcha", "import-preview", "paper", "setup", "suggestions");

    @Inject
    private ServletContext context;

    private Map<String, Asset> byName;

    @PostConstruct
    void read() {
        List<String> sheets = Stream.concat(
                        Stream.of(BASE_SHEET), SHEETS.stream().map(name -> "/assets/css/" + name + ".css"))
                .toList();
        byName = new HashMap<>(Map.of(
                "site.css",
                new Asset(CSS, join(sheets)),
                "paper.css",
                new Asset(CSS, join(List.of("/assets/css/paper.css"))),
                "leaflet.js",
                new Asset(SCRIPT, join(List.of(LEAFLET + ".js"))),
                "leaflet.css",
                new Asset(CSS, join(List.of(LEAFLET + ".css"))),
                "icon.svg",
                new Asset("image/svg+xml", join(List.of("/assets/icon.svg")))));
        SCRIPTS.forEach(this::addScript);
        SINGLE_SCRIPTS.forEach(name -> addScript(name, List.of(name)));
    }

    private void addScript(String name, List<String> parts) {
        byName.put(
                name + ".js",
                new Asset(
                        SCRIPT,
                        join(parts.stream()
                                .map(part -> "/assets/" + part + ".js")
                                .toList())));
    }

    public String url(String name) {
        return context.getContextPath() + "/assets/" + name + "?v=" + find(name).fingerprint;
    }

    Asset find(String name) {
        return NotFoundException.unlessPresent(byName.get(name));
    }

    private byte[] join(List<String> paths) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (String path : paths) {
            try (InputStream file = requireNonNull(context.getResourceAsStream(path), path)) {
                file.transferTo(joined);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return joined.toByteArray();
    }

    static final class Asset {
        final String type;
        final String fingerprint;
        final byte[] plain;
        final byte[] gzipped;

        private Asset(String type, byte[] plain) {
            this.type = type;
            this.plain = plain;
            fingerprint = Tokens.hash(plain).substring(0, FINGERPRINT_LENGTH);
            gzipped = Gzip.compress(plain);
        }
    }
}
