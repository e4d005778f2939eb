package app.vitrine.launcher;

import app.vitrine.platform.backup.Restore;
import app.vitrine.platform.config.Environment;
import app.vitrine.platform.config.FolderLock;
import app.vitrine.platform.config.StartException;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code vitrine serve}. */
@Command(
        name = "serve",
        description = "Start the site and print its address. Ctrl-C stops it.",
        footerHeading = "%nEnvironment:%n",
        footer = {
            "  VITRINE_DATA            the data folder (./data)",
            "  VITRINE_PORT            the port to listen on (8080)",
            "  VITRINE_BIND            the address to listen on (127.0.0.1)",
            "  VITRINE_URL             the public address, if there is a proxy in front",
            "  VITRINE_ADMIN_USER      with VITRINE_ADMIN_PASSWORD: set up without the link",
            "  VITRINE_SIGNUP          who can join then: authors, members, closed, ...",
            "  VITRINE_BACKUPS         how many daily backups are kept (7)",
            "  VITRINE_BACKUP_COPY     a folder on another disk, to which they are copied",
            "See docs/settings.md for all of them."
        })
final class ServeCommand implements Callable<Integer> {
    @Override
    @SuppressWarnings("try") // The lock only has to be held.
    public Integer call() throws IOException, InterruptedException, ReflectiveOperationException {
        PrintStream console = System.out;
        Environment environment = new Environment(System::getenv);
        environment.data().prepare();
        try (FolderLock lock = FolderLock.forServer(environment.data())) {
            System.setProperty(FolderLock.HELD_PROPERTY, "true");
            Restore.resume(environment.data());
            new Server(environment).start(freeAddress(environment));

            console.println("Vitrine is running at " + environment.url("") + "/");
            environment.data().setupToken().ifPresent(token -> {
                console.println("Open this one-time link to set it up:");
                console.println("  " + environment.setupLink("", token));
            });
            // A signal ends the process, through the server's shutdown hook.
            Thread.currentThread().join();
        }
        return 0;
    }

    /** Tried now, as the server opens it only at the end of its start. */
    private static InetSocketAddress freeAddress(Environment environment) {
        String bind = environment.bind();
        try (ServerSocket socket = new ServerSocket()) {
            InetSocketAddress address = new InetSocketAddress(InetAddress.getByName(bind), environment.port());
            socket.bind(address);
            return address;
        } catch (UnknownHostException e) {
            throw new StartException("VITRINE_BIND must be an address of this machine, not \"" + bind + "\".", e);
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
            throw new StartException(
                    reason.contains("in use")
                            ? "Port " + environment.port()
                                    + " is already in use; stop what uses it, or set VITRINE_PORT to another port."
                            : "Cannot listen on " + bind + " port " + environment.port() + " (" + reason
                                    + "); check VITRINE_BIND and VITRINE_PORT.",
                    e);
        }
    }
}
