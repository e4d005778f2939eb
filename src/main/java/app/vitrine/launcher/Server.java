package app.vitrine.launcher;

import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.StartException;
import fish.payara.micro.boot.PayaraMicroLauncher;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Payara Micro, with the WAR that lies beside the launcher and with nothing else switched on. */
final class Server {
    private static final String NETWORK = "set configs.config.server-config.network-config.";
    private static final String LISTENER = NETWORK + "network-listeners.network-listener.http-listener.";
    private static final String HTTP = NETWORK + "protocols.protocol.http-listener.http.";
    private static final String THREADS = "set configs.config.server-config.thread-pools.thread-pool.http-thread-pool.";
    /** Each thread costs memory. This many leave room for readers while logins queue for password hashing. */
    private static final int THREAD_COUNT = 48;

    private static final int HEALTH_TIMEOUT_MILLIS = 60_000;

    /** The unpacked Payara and WAR take about 160 MB. */
    private static final long UNPACKED_BYTES = 250L * 1024 * 1024;

    /** A proxy stops reading while a slow client drains its buffer. The default of 30 seconds cut such downloads. */
    private static final int STALL_MILLIS = 15 * 60 * 1000;

    private final Environment environment;
    private final ServerLog log;

    Server(Environment environment) {
        this.environment = environment;
        this.log = new ServerLog(environment.data());
    }

    /** Returns when the site answers. */
    void start(InetSocketAddress address) throws IOException, ReflectiveOperationException {
        Path temporary = environment.data().temporary();
        List<String> arguments = new ArrayList<>();
        if (temporary.toFile().getUsableSpace() > UNPACKED_BYTES) {
            arguments.addAll(List.of("--rootdir", temporary.resolve("payara").toString()));
        } else {
            temporary = Path.of(System.getProperty("java.io.tmpdir"));
            System.err.println("Warning: the disk of " + environment.data().root()
                    + " is nearly full, so Vitrine runs from the system's temporary folder until its next start.");
        }
        Collections.addAll(
                arguments,
                "--nohazelcast",
                "--disablephonehome",
                "--prebootcommandfile",
                temporaryFile(temporary, prebootCommands()),
                "--logproperties",
                temporaryFile(temporary, log.open()),
                "--contextroot",
                environment.contextPath().isEmpty() ? "/" : environment.contextPath(),
                "--deploy",
                war().toString());
        // Otherwise the WAR and its OpenAPI description would take the listener's spare port for the site's.
        System.setProperty("VITRINE_PORT", Integer.toString(environment.port()));
        System.setProperty("mp.openapi.servers", environment.url(""));
        HttpListener listener;
        try {
            listener = new HttpListener(PayaraMicroLauncher.create(arguments.toArray(String[]::new)));
        } catch (Exception e) {
            throw new StartException(log.startFailure(), e);
        }
        // A WAR that fails to deploy leaves the server running and empty.
        if (!isHealthy(listener.spareAddress())) {
            throw new StartException(log.startFailure());
        }
        try {
            listener.moveTo(address);
        } catch (InvocationTargetException e) {
            throw new StartException(
                    "Cannot listen on " + environment.bind() + " port " + environment.port() + " ("
                            + ConsoleWarnings.rootMessage(e) + ").",
                    e);
        }
        // The JVM deletes these in reverse order, after Payara's shutdown hook has run.
        try (Stream<Path> unpacked = Files.walk(environment.data().temporary())) {
            unpacked.map(Path::toFile).forEach(File::deleteOnExit);
        }
    }

    private String prebootCommands() {
        return String.join(
                "\n",
                LISTENER + "address=127.0.0.1",
                LISTENER + "port=0",
                HTTP + "server-header=false",
                // By default a request is interrupted after 15 minutes, which a large transfer can take.
                HTTP + "request-timeout-seconds=-1",
                NETWORK + "transports.transport.tcp.write-timeout-millis=" + STALL_MILLIS,
                // Each of these features adds a filter to every request, and none is used.
                HTTP + "comet-support-enabled=false",
                HTTP + "websockets-support-enabled=false",
                HTTP + "http2-enabled=false",
                // Despite its name, this is the number of requests on one keep-alive connection.
                HTTP + "max-connections=10000",
                THREADS + "min-thread-pool-size=" + THREAD_COUNT,
                THREADS + "max-thread-pool-size=" + THREAD_COUNT,
                // /metrics would tell any visitor about the machine.
                "set configs.config.server-config.microprofile-metrics-configuration.enabled=false",
                "");
    }

    private boolean isHealthy(InetSocketAddress at) {
        try {
            URI origin = new URI("http", null, at.getAddress().getHostAddress(), at.getPort(), null, null, null);
            URI health = URI.create(origin + environment.contextPath() + "/health");
            HttpURLConnection connection = (HttpURLConnection) health.toURL().openConnection(Proxy.NO_PROXY);
            connection.setReadTimeout(HEALTH_TIMEOUT_MILLIS);
            return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
        } catch (IOException | URISyntaxException e) {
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

    private static String temporaryFile(Path folder, String content) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "vitrine", ".txt"), content);
        file.toFile().deleteOnExit();
        return file.toString();
    }
}
