package app.vitrine.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Caddy with a site's Caddyfile, kept on loopback and to the certificates of its own authority. */
public final class Caddy implements AutoCloseable {
    private final Process process;
    private final Path storage;

    public Caddy(Path folder, Path caddyfile) throws IOException {
        storage = folder.resolve("caddy");
        Path whole = Files.writeString(folder.resolve("Caddyfile"), """
                {
                  admin off
                  default_bind 127.0.0.1
                  auto_https disable_redirects
                  local_certs
                  skip_install_trust
                  }
                """ + Files.readString(caddyfile));
        ProcessBuilder caddy = new ProcessBuilder("caddy", "run", "--config", whole.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("caddy.log").toFile());
        caddy.environment().put("XDG_DATA_HOME", folder.toString());
        caddy.environment().put("XDG_CONFIG_HOME", folder.toString());
        process = caddy.start();
    }

    /** The root certificate of that authority. */
    public Path authority() {
        return storage.resolve("pki/authorities/local/root.crt");
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        process.waitFor();
    }
}
