package app.vitrine.platform;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.support.Browser;
import app.vitrine.support.Installation;
import app.vitrine.support.Programs;
import app.vitrine.support.ScriptedSmtp;
import app.vitrine.support.ServerTest;
import app.vitrine.support.Slow;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Set;
import javax.net.ssl.SSLContext;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.OAuth2Config;
import no.nav.security.mock.oauth2.http.MockWebServerWrapper;
import no.nav.security.mock.oauth2.http.Ssl;
import no.nav.security.mock.oauth2.http.SslKeystore;
import no.nav.security.mock.oauth2.token.OAuth2TokenProvider;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mail and OpenID over TLS, against servers whose certificates the test makes. */
@Slow
class OutgoingTlsIT {
    private static final String STORE_PASSWORD = "changeit";
    private static final String STARTTLS = "STARTTLS, usually port 587";
    private static final String TLS = "TLS, usually port 465";
    private static final Path JDK = Path.of(System.getProperty("java.home"));

    @TempDir
    private Path folder;

    @Test
    void thePlainWarTrustsTheJdksRootsForMailAndOpenId() throws Exception {
        KeyStore trusted = certificate("trusted", "dns:localhost,ip:127.0.0.1");
        KeyStore otherName = certificate("other", "dns:mail.example.org");
        KeyStore unknown = certificate("unknown", "ip:127.0.0.1");
        try (Installation site = new Installation(folder);
                ScriptedSmtp mail = new ScriptedSmtp()) {
            String link = site.set("JAVA_TOOL_OPTIONS", "-Djava.home=" + jdkThatTrusts(trusted, otherName))
                    .set("VITRINE_URL", site.url())
                    .servePlainWar("/");
            Browser owner = new Browser(site.url())
                    .open(link.replace(site.url(), ""))
                    .fill("Site name", "Ridgeway")
                    .fill("Username", "owner")
                    .fill("Password", ServerTest.PASSWORD)
                    .fill("Confirm password", ServerTest.PASSWORD)
                    .press("Create site");
            mail.configure(owner);

            mail.requireStartTls(context(trusted));
            assertThat(sendTest(owner, "None", ScriptedSmtp.PASSWORD)).contains("not sent", "530");
            assertThat(sendTest(owner, STARTTLS, "wrong")).contains("not sent", "535");
            assertMailArrives(owner, STARTTLS, mail);
            mail.requireStartTls(context(unknown));
            assertThat(sendTest(owner, STARTTLS, ScriptedSmtp.PASSWORD)).contains("not sent", "certification path");
            mail.requireStartTls(context(otherName));
            assertThat(sendTest(owner, STARTTLS, ScriptedSmtp.PASSWORD)).contains("not sent", "127.0.0.1");
            mail.requireTls(context(unknown));
            assertThat(sendTest(owner, TLS, ScriptedSmtp.PASSWORD)).contains("not sent", "certification path");
            mail.requireTls(context(trusted));
            assertMailArrives(owner, TLS, mail);
            assertThat(mail.recipients()).hasSize(2);

            assertAnIdentityCanBeLinked(owner, site, trusted);
        }
    }

    @Test
    void anOwnersTrustStoreCountsBesideTheJdksRoots() throws Exception {
        KeyStore own = certificate("own", "ip:127.0.0.1");
        KeyStore common = certificate("common", "ip:127.0.0.1");
        Path store = trustStore(folder.resolve("roots.p12"), own);
        try (Installation site = new Installation(folder);
                ScriptedSmtp mail = new ScriptedSmtp()) {
            site.set(
                    "VITRINE_JAVA_OPTIONS",
                    "-XX:TieredStopAtLevel=1 -Djava.home=" + jdkThatTrusts(common) + " -Djavax.net.ssl.trustStore="
                            + store + " -Djavax.net.ssl.trustStorePassword=" + STORE_PASSWORD);
            Browser owner = mail.configure(site.serveToOwner());

            for (KeyStore certificate : List.of(own, common)) {
                mail.requireStartTls(context(certificate));
                assertMailArrives(owner, STARTTLS, mail);
            }
        }
    }

    private static void assertMailArrives(Browser owner, String encryption, ScriptedSmtp mail)
            throws InterruptedException {
        assertThat(sendTest(owner, encryption, ScriptedSmtp.PASSWORD)).isEmpty();
        assertThat(mail.next()).startsWith("ada@example.org").contains("Your site can send mail.");
    }

    /** Gives the page's complaint, if any. */
    private static String sendTest(Browser owner, String encryption, String password) {
        return owner.open("/admin/settings/mail")
                .choose("Encryption", encryption)
                .fill("Username", ScriptedSmtp.USERNAME)
                .fill("Password", password)
                .press("Save")
                .fill("Send to", "ada@example.org")
                .press("Send a test mail")
                .alert();
    }

    /** Linking takes all three of the site's requests: for discovery, the token and the keys. */
    private static void assertAnIdentityCanBeLinked(Browser owner, Installation site, KeyStore certificate)
            throws Exception {
        MockOAuth2Server provider = new MockOAuth2Server(new OAuth2Config(
                false,
                null,
                null,
                false,
                new OAuth2TokenProvider(),
                Set.of(),
                new MockWebServerWrapper(new Ssl(new SslKeystore(STORE_PASSWORD, certificate)))));
        provider.start(InetAddress.getByName("127.0.0.1"), 0);
        try {
            owner.open("/admin/settings/security")
                    .follow("Add a provider")
                    .fill("Name", "Club")
                    .fill("Issuer", provider.issuerUrl("club").toString())
                    .fill("Client ID", "vitrine")
                    .fill("Client secret", "shh")
                    .press("Save");
            assertThat(owner.notice()).as(owner.text()).endsWith("was added.");

            // The browser does not trust the provider, so another client makes its visit there.
            owner.withoutReloading()
                    .open("/account/providers")
                    .fill("Current password", ServerTest.PASSWORD)
                    .press("Link Club");
            URI authorization =
                    URI.create(owner.attributes("a[href^=https]", "href").get(0));
            String back = HttpClient.newBuilder()
                    .sslContext(context(certificate))
                    .build()
                    .send(HttpRequest.newBuilder(authorization).build(), HttpResponse.BodyHandlers.discarding())
                    .headers()
                    .firstValue("Location")
                    .orElseThrow();
            assertThat(owner.open(back.replace(site.url(), "")).notice())
                    .as(owner.text())
                    .isEqualTo("You can now log in with Club.");
        } finally {
            provider.shutdown();
        }
    }

    /** A key with a self-signed certificate. */
    private KeyStore certificate(String name, String hosts) throws Exception {
        Programs.run(
                folder,
                JDK.resolve("bin/keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-alias",
                "key",
                "-dname",
                "CN=" + name,
                "-ext",
                "san=" + hosts,
                "-keystore",
                name + ".p12",
                "-storepass",
                STORE_PASSWORD);
        return KeyStore.getInstance(folder.resolve(name + ".p12").toFile(), STORE_PASSWORD.toCharArray());
    }

    private static SSLContext context(KeyStore certificate) throws GeneralSecurityException {
        return SSLContexts.custom()
                .loadKeyMaterial(certificate, STORE_PASSWORD.toCharArray())
                .loadTrustMaterial(certificate, null)
                .build();
    }

    private static Path trustStore(Path file, KeyStore... certificates) throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        for (KeyStore certificate : certificates) {
            store.setCertificateEntry("root-" + store.size(), certificate.getCertificate("key"));
        }
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            store.store(out, STORE_PASSWORD.toCharArray());
        }
        return file;
    }

    /** A folder of links to this JDK's files, except that it has root certificates of its own. */
    private Path jdkThatTrusts(KeyStore... certificates) throws IOException, GeneralSecurityException {
        Path from = JDK;
        Path to = folder.resolve("jdk");
        for (String except : List.of("lib", "security", "cacerts")) {
            Files.createDirectory(to);
            for (String name : from.toFile().list((parent, name) -> !name.equals(except))) {
                Files.createSymbolicLink(to.resolve(name), from.resolve(name));
            }
            from = from.resolve(except);
            to = to.resolve(except);
        }
        trustStore(to, certificates);
        return folder.resolve("jdk");
    }
}
