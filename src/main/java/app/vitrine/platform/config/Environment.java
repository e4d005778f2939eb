package app.vitrine.platform.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Every {@code VITRINE_*} variable, read and checked in one place. A blank variable counts as not set. */
public final class Environment {
    private static final int DEFAULT_PORT = 8080;
    private static final int MAX_PORT = 65_535;
    private static final int MIN_PASSWORD_ITERATIONS = 600_000;
    private static final int MAX_PASSWORD_ITERATIONS = 100_000_000;
    private static final List<String> SIGNUPS = List.of("authors", "members", "approval", "invitation", "closed");
    private static final int MIN_PEPPER_LENGTH = 20;
    private static final int DEFAULT_BACKUPS = 7;
    private static final int MAX_BACKUPS = 365;

    private final Function<String, @Nullable String> variables;
    private final DataFolder data;
    private final String bind;
    private final int port;
    private final @Nullable URI url;
    private final String signup;
    private final int passwordIterations;
    private final List<Network> proxies;
    private final int dailyBackups;
    private final @Nullable Path backupCopy;

    /** Throws {@link StartException} if a variable is invalid. */
    public Environment(Function<String, @Nullable String> variables) {
        this.variables = variables;
        data = new DataFolder(Path.of(text("VITRINE_DATA").orElse("data")));
        bind = text("VITRINE_BIND").orElse("127.0.0.1");
        port = number("VITRINE_PORT", 1, MAX_PORT).orElse(DEFAULT_PORT);
        url = text("VITRINE_URL").map(Environment::parseUrl).orElse(null);
        passwordIterations = number("VITRINE_PASSWORD_ITERATIONS", MIN_PASSWORD_ITERATIONS, MAX_PASSWORD_ITERATIONS)
                .orElse(MIN_PASSWORD_ITERATIONS);
        dailyBackups = number("VITRINE_BACKUPS", 0, MAX_BACKUPS).orElse(DEFAULT_BACKUPS);
        backupCopy = text("VITRINE_BACKUP_COPY").map(this::parseBackupCopy).orElse(null);
        signup = text("VITRINE_SIGNUP").orElse("members").toLowerCase(Locale.ROOT);
        if (!SIGNUPS.contains(signup)) {
            throw new StartException(
                    "VITRINE_SIGNUP must be authors, members, approval, invitation or closed, not \"" + signup + "\".");
        }
        proxies = text("VITRINE_PROXIES").stream()
                .flatMap(list -> Stream.of(list.split("[,\\s]+")))
                .map(proxy -> Network.parse(proxy)
                        .orElseThrow(() -> new StartException(
                                "VITRINE_PROXIES must list addresses or ranges such as 10.0.0.0/8, not \"" + proxy
                                        + "\".")))
                .toList();
        if (!passwordHash().matches("pbkdf2|argon2id")) {
            throw new StartException(
                    "VITRINE_PASSWORD_HASH must be pbkdf2 or argon2id, not \"" + passwordHash() + "\".");
        }
        if (pepper().filter(pepper -> pepper.length() < MIN_PEPPER_LENGTH).isPresent()) {
            throw new StartException("VITRINE_PEPPER must have at least " + MIN_PEPPER_LENGTH + " random characters.");
        }
        if (adminUser().isPresent() != adminPassword().isPresent()) {
            throw new StartException("Set both VITRINE_ADMIN_USER and VITRINE_ADMIN_PASSWORD, or neither.");
        }
    }

    /** Reads through MicroProfile Config, so system properties work too. */
    public static Environment ofContainer() {
        Config config = ConfigProvider.getConfig();
        return new Environment(name -> {
            // Raw, because a password may hold what looks like a ${property}.
            String value = config.getConfigValue(name).getRawValue();
            return value == null && name.equals("VITRINE_PORT")
                    ? config.getConfigValue("payara.instance.http.port").getRawValue()
                    : value;
        });
    }

    public DataFolder data() {
        return data;
    }

    public String bind() {
        return bind;
    }

    public int port() {
        return port;
    }

    /** The public address, without a closing slash. */
    public String url(String contextPath) {
        return url == null ? localOrigin() + contextPath : url.toString();
    }

    public Optional<String> configuredUrl() {
        return Optional.ofNullable(url).map(URI::toString);
    }

    public String setupLink(String contextPath, String token) {
        return url(contextPath) + "/setup?token=" + token;
    }

    /** Where this machine reaches the listener. */
    public String localOrigin() {
        String host = bind.equals("0.0.0.0") || bind.equals("::") ? "localhost" : bind;
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    /** The path of the public address: empty, or starting with a slash. */
    public String contextPath() {
        return url == null ? "" : url.getRawPath();
    }

    public boolean isHttps() {
        return url != null && url.getScheme().equalsIgnoreCase("https");
    }

    public Optional<String> adminUser() {
        return text("VITRINE_ADMIN_USER");
    }

    public Optional<String> adminPassword() {
        return Optional.ofNullable(variables.apply("VITRINE_ADMIN_PASSWORD")).filter(value -> !value.isBlank());
    }

    public String signup() {
        return signup;
    }

    public int passwordIterations() {
        return passwordIterations;
    }

    /** How many are kept; with 0, none is made. */
    public int dailyBackups() {
        return dailyBackups;
    }

    /** The folder that backups are copied to. */
    public Optional<Path> backupCopy() {
        return Optional.ofNullable(backupCopy);
    }

    public boolean usesArgon2() {
        return passwordHash().equals("argon2id");
    }

    public Optional<String> pepper() {
        return text("VITRINE_PEPPER");
    }

    /** The proxies whose {@code X-Forwarded-For} is trusted. */
    public List<Network> proxies() {
        return proxies;
    }

    private String passwordHash() {
        return text("VITRINE_PASSWORD_HASH").orElse("pbkdf2").toLowerCase(Locale.ROOT);
    }

    private Optional<String> text(String name) {
        return Optional.ofNullable(variables.apply(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    private Optional<Integer> number(String name, int min, int max) {
        return text(name).map(value -> {
            int number = value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1;
            if (number < min || number > max) {
                throw new StartException(
                        name + " must be a whole number from " + min + " to " + max + ", not \"" + value + "\".");
            }
            return number;
        });
    }

    private Path parseBackupCopy(String value) {
        Path folder = Path.of(value).toAbsolutePath().normalize();
        if (folder.startsWith(
                Path.of(text("VITRINE_DATA").orElse("data")).toAbsolutePath().normalize())) {
            throw new StartException("VITRINE_BACKUP_COPY must be outside the data folder, best on another"
                    + " disk, not \"" + value + "\".");
        }
        return folder;
    }

    private static URI parseUrl(String value) {
        String sentence = "VITRINE_URL must be an address such as https://example.org, not \"" + value + "\".";
        try {
            URI url = new URI(value.replaceFirst("/+$", ""));
            boolean web = "http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme());
            if (!web || url.getHost() == null || url.getQuery() != null || url.getFragment() != null) {
                throw new StartException(sentence);
            }
            return url;
        } catch (URISyntaxException e) {
            throw new StartException(sentence, e);
        }
    }
}
