package app.vitrine.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The {@code vitrine} script and what was built, in a folder of their own, started as an owner starts them. */
public final class Installation implements AutoCloseable {
    private final Path home;
    private final Map<String, String> variables = new HashMap<>();
    private final List<String> console = new ArrayList<>();
    private final int port;
    private Duration patience = Duration.ofMinutes(10);
    private Process process;
    private BufferedReader output;

    public Installation(Path home) throws IOException {
        this(home, Path.of(""));
    }

    /** Of what was built in another checkout. */
    public Installation(Path home, Path checkout) throws IOException {
        this(home, freePort());
        Path target = checkout.resolve("target").toAbsolutePath();
        Files.copy(checkout.resolve("vitrine"), home.resolve("vitrine"));
        Files.createDirectory(home.resolve("app"));
        // A copy, as the launcher looks for the WAR beside its real path.
        Files.copy(target.resolve("vitrine-launcher.jar"), home.resolve("app/vitrine-launcher.jar"));
        for (String built : List.of("vitrine.war", "java.options", "lib")) {
            Files.createSymbolicLink(home.resolve("app").resolve(built), target.resolve(built));
        }
    }

    /** From the ZIP that needs Java. It takes unzip. */
    public static Installation fromZip(Path folder) throws IOException, InterruptedException {
        return unpack(Path.of("target/vitrine.zip"), folder);
    }

    /** From the ZIP with its own Java, and with no other to be found. */
    public static Installation fromDownload(Path folder) throws IOException, InterruptedException {
        Installation site = unpack(download(), folder);
        Path tools = Files.createDirectory(folder.resolve("tools"));
        for (String tool : List.of("sh", "dirname", "readlink", "grep", "touch")) {
            Files.createSymbolicLink(
                    tools.resolve(tool), ChromiumStarter.onPath(tool).toPath());
        }
        return site.set("PATH", tools.toString()).set("JAVA_HOME", "");
    }

    public static Path download() {
        return Path.of("target", "vitrine-linux-" + System.getProperty("os.arch") + ".zip");
    }

    private static Installation unpack(Path zip, Path folder) throws IOException, InterruptedException {
        Programs.run(folder, "unzip", "-q", zip.toAbsolutePath().toString());
        return new Installation(folder.resolve("vitrine"), freePort());
    }

    private Installation(Path home, int port) {
        this.home = home;
        this.port = port;
        set("VITRINE_PORT", Integer.toString(port));
        set("VITRINE_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
        set("JAVA_HOME", System.getProperty("java.home"));
    }

    public static int freePort() {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Installation set(String name, String value) {
        variables.put(name, value);
        return this;
    }

    /** With the Java options of a real site, and for as long as a benchmark takes. */
    public Installation atFullSpeed() {
        variables.remove("VITRINE_JAVA_OPTIONS");
        patience = Duration.ofHours(1);
        return this;
    }

    /** Starts the site, set up if it was not, and logs its owner in. */
    public Browser serveToOwner() throws IOException {
        set("VITRINE_ADMIN_USER", "owner")
                .set("VITRINE_ADMIN_PASSWORD", ServerTest.PASSWORD)
                .serveUntil("is running");
        return new Browser(url()).logIn("owner", ServerTest.PASSWORD);
    }

    /** Sends SIGKILL. */
    public void kill() throws InterruptedException {
        process.toHandle().destroyForcibly();
        finish();
    }

    /** What the running site holds in memory, as Linux counts it. */
    public double residentMegabytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                .sum();
    }

    public int port() {
        return port;
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public Path war() {
        return home.resolve("app/vitrine.war");
    }

    public Path data() {
        return home.resolve("data");
    }

    /** All lines that the last command has printed so far. */
    public List<String> console() {
        return console;
    }

    /** Starts the site, and gives the first line of the console that holds {@code awaited}. */
    public String serveUntil(String awaited) throws IOException {
        start(builder("serve"));
        return await(awaited);
    }

    /** Runs the command of a systemd unit with the unit's variables, and never as root. Gives the set-up link. */
    public String serveUnit(Path unit) throws IOException {
        List<String> command = new ArrayList<>();
        Files.createDirectory(data());
        if (System.getProperty("user.name").equals("root")) {
            Files.setOwner(
                    data(), home.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
            Collections.addAll(
                    command,
                    ChromiumStarter.onPath("setpriv").toString(),
                    "--reuid=nobody",
                    "--regid=nogroup",
                    "--clear-groups",
                    "--no-new-privs");
        }
        for (String line : Files.readAllLines(unit)) {
            String[] parts = line.split("=", 3);
            if (parts[0].equals("Environment")) {
                set(parts[1], parts[2]);
            } else if (parts[0].equals("ExecStart")) {
                Collections.addAll(command, parts[1].split(" "));
            }
        }
        // In place of the StateDirectory that systemd would make.
        set("VITRINE_DATA", data().toString());
        start(builder().command(command).directory(new File("/")));
        return await("/setup?token=");
    }

    /** Starts the WAR on a Payara Micro of its own, without the launcher, and gives the set-up link. */
    public String servePlainWar(String contextRoot) throws IOException {
        ProcessBuilder payara = builder()
                .command(
                        Path.of(variables.get("JAVA_HOME"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        "app/lib/payara-micro.jar",
                        "--nohazelcast",
                        "--disablephonehome",
                        "--prebootcommandfile",
                        Path.of("src/test/resources/loopback.txt")
                                .toAbsolutePath()
                                .toString(),
                        "--port",
                        Integer.toString(port),
                        "--contextroot",
                        contextRoot,
                        "--deploy",
                        war().toString());
        start(payara);
        String link = await("/setup?token=").replaceAll(".*(https?://\\S+token=[\\w-]+).*", "$1");
        await(" ready in ");
        // It would stall when the pipe is full.
        CompletableFuture.runAsync(() -> output.lines().forEach(line -> {}));
        return link;
    }

    private String await(String awaited) throws IOException {
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            console.add(line);
            if (line.contains(awaited)) {
                return line.strip();
            }
        }
        throw new AssertionError("The site ended with " + console);
    }

    /** Runs a command to its end, and gives its exit status. */
    public int run(String... arguments) throws IOException, InterruptedException {
        start(builder(arguments));
        return finish();
    }

    /** Sends SIGTERM. */
    public void stop() throws InterruptedException {
        process.toHandle().destroy();
        finish();
    }

    @Override
    public void close() throws InterruptedException {
        if (process != null && process.isAlive()) {
            stop();
        }
    }

    /** Runs a command while the site may be running, and gives its exit status and what it printed. */
    public String beside(String... arguments) throws IOException, InterruptedException {
        Process command = builder(arguments).start();
        String printed = new String(command.getInputStream().readAllBytes(), UTF_8).strip();
        return command.waitFor() + " " + printed;
    }

    /** Starts a command while the site is stopped, so that {@link #kill} can end it. */
    public void begin(String... arguments) throws IOException {
        start(builder(arguments));
    }

    private ProcessBuilder builder(String... arguments) {
        ProcessBuilder builder =
                new ProcessBuilder("sh", "vitrine").directory(home.toFile()).redirectErrorStream(true);
        builder.command().addAll(List.of(arguments));
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("VITRINE_")
                        || name.endsWith("JAVA_OPTIONS")
                        || name.equals("JAVA_TOOL_OPTIONS"));
        builder.environment().putAll(variables);
        return builder;
    }

    private void start(ProcessBuilder command) throws IOException {
        console.clear();
        process = command.start();
        output = process.inputReader(UTF_8);
        // A hung server ends the read of its console, and so fails the test.
        CompletableFuture.delayedExecutor(patience.toSeconds(), TimeUnit.SECONDS)
                .execute(process.toHandle()::destroyForcibly);
    }

    private int finish() throws InterruptedException {
        output.lines().forEach(console::add);
        return process.waitFor();
    }
}
