package app.vitrine.launcher;

import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.StartException;
import java.io.IOException;
import java.net.IDN;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vitrine service}. */
@Command(
        name = "service",
        description = "Write the systemd unit and the Caddyfile that put the site on a domain with HTTPS, and"
                + " print the steps that remain. It installs nothing.")
final class ServiceCommand implements Callable<Integer> {
    private static final Pattern DOMAIN =
            Pattern.compile("[a-z0-9]([a-z0-9-]*[a-z0-9])?(\\.[a-z0-9]([a-z0-9-]*[a-z0-9])?)+(:\\d{1,5})?");

    /** A unit would read quotes, spaces and percent signs in its own way. */
    private static final Pattern PLAIN_PATH = Pattern.compile("/[\\w./+-]+");

    @Parameters(paramLabel = "DOMAIN", description = "Such as museum.example.org.")
    String domain = "";

    @Option(names = "--home", paramLabel = "FOLDER", description = "Where Vitrine is to be installed (/opt/vitrine).")
    Path home = Path.of("/opt/vitrine");

    @Option(
            names = "--backup-copy",
            paramLabel = "FOLDER",
            description = "A folder on another disk, to which backups are copied.")
    @Nullable
    Path backupCopy;

    @Override
    public Integer call() throws IOException {
        String host = host();
        Path unpacked = Server.war().resolveSibling("..").normalize();
        if (Files.notExists(unpacked.resolve("vitrine"))) {
            throw new StartException(
                    "Run this in the unpacked download, not in a checkout; docs/deployment.md says how to"
                            + " build it.");
        }
        int port = new Environment(System::getenv).port();
        String more = Files.isDirectory(unpacked.resolve("java"))
                ? ""
                : "Environment=JAVA_HOME=" + plain(Path.of(System.getProperty("java.home"))) + "\n";
        if (backupCopy != null) {
            more += "Environment=VITRINE_BACKUP_COPY=%1$s\nReadWritePaths=-%1$s\n".formatted(plain(backupCopy));
        }
        Files.writeString(Path.of("vitrine.service"), unit(host, port, more));
        Files.writeString(Path.of("Caddyfile"), host + " {\n\treverse_proxy 127.0.0.1:" + port + "\n}\n");
        printSteps(host, unpacked);
        return 0;
    }

    private String unit(String host, int port, String more) {
        return """
                [Unit]
                Description=Vitrine
                After=network.target

                [Service]
                User=vitrine
                StateDirectory=vitrine
                StateDirectoryMode=0700
                Environment=VITRINE_DATA=/var/lib/vitrine
                Environment=VITRINE_URL=https://%s
                Environment=VITRINE_PORT=%s
                Environment=VITRINE_PROXIES=127.0.0.1
                %sExecStart=%s/vitrine serve
                SuccessExitStatus=143
                Restart=on-failure
                NoNewPrivileges=true
                ProtectSystem=strict
                ProtectHome=true
                PrivateTmp=true

                [Install]
                WantedBy=multi-user.target
                """.formatted(host, port, more, plain(home));
    }

    private void printSteps(String host, Path unpacked) {
        List<String> steps = new ArrayList<>(List.of("useradd --system vitrine"));
        if (!unpacked.equals(home.toAbsolutePath())) {
            steps.add("mkdir -p " + plain(home));
            steps.add("tar -C '" + unpacked + "' --exclude=./data -c . | tar -C " + plain(home) + " -xo");
            steps.add("chmod -R go+rX " + plain(home));
        }
        if (backupCopy != null) {
            steps.add("install -d -o vitrine -m 700 " + plain(backupCopy));
        }
        Collections.addAll(
                steps,
                "cp vitrine.service /etc/systemd/system/ && systemctl enable --now vitrine",
                "apt install caddy libheif-examples",
                "cat Caddyfile >> /etc/caddy/Caddyfile && systemctl reload caddy",
                "journalctl -u vitrine -f    # shows the link to the set-up page");
        System.out.println("Wrote vitrine.service and Caddyfile.");
        System.out.println("Point " + host + " at this server in its DNS, and open ports 80 and 443. Then, as root:\n");
        steps.forEach(step -> System.out.println("  " + step));
        System.out.println("\nThe service starts with an empty site. To bring yours, give its set-up page a backup.");
    }

    private String host() {
        String typed = domain.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^https://", "")
                .replaceFirst("/$", "");
        try {
            String host = IDN.toASCII(typed);
            // Java's IDNA 2003 would turn "straße" into "strasse", which is another domain.
            if (DOMAIN.matcher(host).matches()
                    && (host.equals(typed) || IDN.toUnicode(host).equals(typed))) {
                return host;
            }
        } catch (IllegalArgumentException malformed) {
            throw notADomain();
        }
        throw notADomain();
    }

    private StartException notADomain() {
        return new StartException("Name a domain such as museum.example.org, not \"" + domain + "\".");
    }

    private static String plain(Path folder) {
        String path = folder.toAbsolutePath().normalize().toString();
        if (!PLAIN_PATH.matcher(path).matches() || path.matches("/(home|root)(/.*)?")) {
            throw new StartException("The service cannot use " + path
                    + "; choose a folder outside /home and /root, with only letters, digits, dots and hyphens in"
                    + " its path.");
        }
        return path;
    }
}
