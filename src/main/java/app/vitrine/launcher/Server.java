package app.vitrine.launcher;

import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.StartException;
import fish.payara.micro.boot.PayaraMicroLauncher;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Payara Micro, with the WAR that lies beside the launcher and with nothing else switched on. */
final class Server {
    private static final String NETWORK = "set configs.config.server-config.network-config.";
    private static final String HTTP = NETWORK + "protocols.protocol.http-listener.http.";
    private static final String THREADS = "set configs.config.server-config.thread-pools.thread-pool.http-thread-pool.";
    /** Each costs memory. These leave room for readers beside all the logins that may wait for their hash. */
    private static final int THREAD_COUNT = 48;

    private static final int HEALTH_TIMEOUT_MILLIS = 60_000;

    private final Environment environment;
    private final ServerLog log;

    Server(Environment environment) {
        this.environment = environment;
        this.log = new ServerLog(environment.data());
    }

    /** Returns when the site answers. */
    void start() throws IOException {
        String[] arguments = {
            "--nohazelcast",
            "--disablephonehome",
            "--port",
            Integer.toString(environment.port()),
            "--prebootcommandfile",
            temporaryFile(prebootCommands()),
            "--logproperties",
            temporaryFile(log.open()),
            "--contextroot",
            environment.contextPath().isEmpty() ? "/" : environment.contextPath(),
            "--deploy",
            war().toString()
        };
        try {
            PayaraMicroLauncher.create(arguments);
        } catch (Exception e) {
            throw new StartException(log.startFailure(), e);
        }
        // A WAR that fails to deploy leaves the server running and empty.
        if (!isHealthy()) {
            throw new StartException(log.startFailure());
        }
    }

    private String prebootCommands() {
        return String.join(
                "\n",
                NETWORK + "network-listeners.network-listener.http-listener.address=" + environment.bind(),
                HTTP + "server-header=false",
                // Each of these puts a filter in the way of every request, and none is used.
                HTTP + "comet-support-enabled=false",
                HTTP + "websockets-support-enabled=false",
                HTTP + "http2-enabled=false",
                // Despite its name: the requests after which a connection is closed.
                HTTP + "max-connections=10000",
                THREADS + "min-thread-pool-size=" + THREAD_COUNT,
                THREADS + "max-thread-pool-size=" + THREAD_COUNT,
                // It would tell any visitor about the machine.
                "set configs.config.server-config.microprofile-metrics-configuration.enabled=false",
                "");
    }

    private boolean isHealthy() {
        try {
            URI health = URI.create(environment.localOrigin() + environment.contextPath() + "/health");
            HttpURLConnection connection = (HttpURLConnection) health.toURL().openConnection(Proxy.NO_PROXY);
            connection.setReadTimeout(HEALTH_TIMEOUT_MILLIS);
            return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
        } catch (IOException e) {
            return false;
        }
    }

    static Path war() throws IOException {
        try {
            return Path.of(Server.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolveSibling("vitrine.war");
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static String temporaryFile(String content) throws IOException {
        Path file = Files.writeString(Files.createTempFile("vitrine", ".txt"), content);
        file.toFile().deleteOnExit();
        return file.toString();
    }
}
