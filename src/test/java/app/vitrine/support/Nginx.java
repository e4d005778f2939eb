package app.vitrine.support;

import app.vitrine.platform.config.Tokens;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** nginx with a certificate of its own, configured by the example in the manual. It needs nginx and openssl. */
public final class Nginx implements AutoCloseable {
    private final Process process;
    private final Path certificate;

    public Nginx(Path folder, int port, int sitePort) throws IOException, InterruptedException {
        Programs.run(
                folder,
                "openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=local".split(" "));
        certificate = folder.resolve("cert.pem");
        String location = Files.readString(Path.of("docs/deployment.md"))
                .replaceAll("(?s).*```nginx\n(.*?)```.*", "$1")
                .replace(":8080", ":" + sitePort);
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; user %s; pid nginx.pid; events {}
                http {
                  access_log off; %s
                  server { listen 127.0.0.1:%d ssl; ssl_certificate cert.pem; ssl_certificate_key key.pem; %s }
                }""".formatted(
                        System.getProperty("user.name"), temporary, port, location));
        process = new ProcessBuilder(
                        ChromiumStarter.onPath("nginx").toString(),
                        "-p",
                        folder.toString(),
                        "-c",
                        "nginx.conf",
                        "-e",
                        "stderr")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        process.waitFor();
    }

    /**
     * The Chromium option that trusts its certificate. A page whose certificate is merely tolerated is never cached.
     */
    public String trustOption() throws IOException, CertificateException {
        try (InputStream pem = Files.newInputStream(certificate)) {
            byte[] key = CertificateFactory.getInstance("X.509")
                    .generateCertificate(pem)
                    .getPublicKey()
                    .getEncoded();
            return "--ignore-certificate-errors-spki-list="
                    + Base64.getEncoder().encodeToString(Tokens.sha256(key));
        }
    }
}
