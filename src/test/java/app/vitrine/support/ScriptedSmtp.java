package app.vitrine.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;

/** A mail server on loopback that misbehaves as it is told. It never answers QUIT, but drops the connection. */
public final class ScriptedSmtp implements AutoCloseable {
    public static final String USERNAME = "club";
    public static final String PASSWORD = "smtp secret";

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
    private final List<String> recipients = new CopyOnWriteArrayList<>();
    private final CountDownLatch released = new CountDownLatch(1);
    private volatile SSLContext tls;
    private volatile boolean startsWithTls;

    /**
     * A recipient that starts with "refused" gets 554, one with "unknown" 550, one with "busy" 451, and one with "slow"
     * waits for {@link #release}.
     */
    public ScriptedSmtp() throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                threads.submit(() -> serve(client));
            }
        });
    }

    /** From now on it takes mail only after STARTTLS and a login. */
    public void requireStartTls(SSLContext context) {
        tls = context;
        startsWithTls = false;
    }

    /** The same with TLS from the first byte. */
    public void requireTls(SSLContext context) {
        tls = context;
        startsWithTls = true;
    }

    public Browser configure(Browser admin) {
        return admin.open("/admin/settings/mail")
                .fill("SMTP server", "127.0.0.1")
                .fill("Port", Integer.toString(listener.getLocalPort()))
                .choose("Encryption", "None")
                .fill("Username", "")
                .fill("Sender address", "club@example.org")
                .press("Save");
    }

    /** Waits for the next mail, and gives its recipient and content. */
    public String next() throws InterruptedException {
        return requireNonNull(received.poll(1, TimeUnit.MINUTES), "no mail came");
    }

    /** One for each attempt. */
    public List<String> recipients() {
        return recipients;
    }

    public void release() {
        released.countDown();
    }

    @Override
    public void close() throws IOException {
        threads.shutdownNow();
        listener.close();
    }

    private Void serve(Socket client) throws IOException, InterruptedException {
        try (client) {
            Conversation conversation = new Conversation(client);
            if (startsWithTls) {
                conversation.encrypt();
            }
            conversation.run();
            client.setSoLinger(true, 0);
        }
        return null;
    }

    private final class Conversation {
        private Socket socket;
        private BufferedReader in;
        private boolean loggedIn;
        private String recipient = "";

        Conversation(Socket client) throws IOException {
            use(client);
        }

        void encrypt() throws IOException {
            use(tls.getSocketFactory().createSocket(socket, null, true));
        }

        void run() throws IOException, InterruptedException {
            reply("220 Ready");
            for (String line = in.readLine(); line != null && !line.equals("QUIT"); line = in.readLine()) {
                if (tls != null && !loggedIn) {
                    negotiate(line);
                } else {
                    reply(takeMail(line));
                }
            }
        }

        private void negotiate(String line) throws IOException {
            boolean encrypted = socket instanceof SSLSocket;
            if (line.startsWith("EHLO")) {
                reply("250-Hello\r\n250 " + (encrypted ? "AUTH PLAIN" : "STARTTLS"));
            } else if (line.equals("STARTTLS")) {
                reply("220 Go on");
                encrypt();
            } else if (encrypted && line.startsWith("AUTH PLAIN ")) {
                String sent = new String(Base64.getDecoder().decode(line.split(" ")[2]), UTF_8);
                loggedIn = sent.endsWith("\0" + USERNAME + "\0" + PASSWORD);
                reply(loggedIn ? "235 Welcome" : "535 5.7.8 Wrong password");
            } else {
                reply("530 5.7.0 " + (encrypted ? "Log in first" : "Send STARTTLS first"));
            }
        }

        private String takeMail(String line) throws IOException, InterruptedException {
            if (line.startsWith("RCPT")) {
                recipient = line.replaceAll(".*<|>.*", "");
                recipients.add(recipient);
                return answerTo(recipient);
            }
            if (line.equals("DATA")) {
                reply("354 Go on");
                received.add(recipient + "\n"
                        + in.lines().takeWhile(text -> !text.equals(".")).collect(Collectors.joining("\n")));
                if (recipient.startsWith("slow")) {
                    released.await();
                }
            }
            return "250 OK";
        }

        private void use(Socket next) throws IOException {
            socket = next;
            in = new BufferedReader(new InputStreamReader(next.getInputStream(), UTF_8));
        }

        private void reply(String text) throws IOException {
            socket.getOutputStream().write((text + "\r\n").getBytes(UTF_8));
        }
    }

    private String answerTo(String recipient) {
        if (recipient.startsWith("refused")) {
            return "554 5.7.1 Relay access denied";
        }
        if (recipient.startsWith("unknown")) {
            return "550 5.1.1 No such user";
        }
        return recipient.startsWith("busy") && released.getCount() > 0 ? "451 Try again later" : "250 OK";
    }
}
