package app.vitrine.account.twostep;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.platform.web.http.Address;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import com.google.zxing.qrcode.detector.Detector;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Also turns two-step login on for other tests. */
public class TwoStepIT extends PageTest {
    private String name;
    private Totp totp;
    private List<String> recoveryCodes;

    /** Gives the key, and leaves the browser on the recovery codes. */
    public static Totp turnOn(Browser browser) {
        Totp totp =
                new Totp(browser.open("/account/two-step").texts("main code").get(0));
        browser.fill("Code", totp.codeAt(Instant.now()))
                .fill("Current password", PASSWORD)
                .press("Turn on");
        assertThat(browser.notice()).isEqualTo("Two-step login is on.");
        return totp;
    }

    public static String nextCode(String key) {
        return new Totp(key).codeAt(Instant.now().plusSeconds(30));
    }

    @BeforeEach
    void turnItOn() {
        name = newUser(Role.ADMIN);
        Browser browser = loggedIn(name);
        totp = turnOn(browser);
        recoveryCodes = browser.texts(".codes code");
    }

    @AfterEach
    void requireItOfNobody() {
        sql.update("update safeguards set two_step_required = 0");
    }

    private Browser withCode(String code) {
        return loggedIn(name).fill("Code", code).press("Log in");
    }

    @Test
    void thePasswordAloneIsNoLoginAndACodeWorksOnce() {
        String code = totp.codeAt(Instant.now().plusSeconds(30));

        assertThat(loggedIn(name).isLoggedIn()).isFalse();
        assertThat(anonymous()
                        .open("/login/code")
                        .fill("Code", code)
                        .press("Log in")
                        .alert())
                .contains("from the start");
        assertThat(withCode(code).isLoggedIn()).isTrue();
        assertThat(withCode(code).problem("Code")).contains("has been used");
    }

    @Test
    void aRecoveryCodeWorksOnceAndIsStoredHashed() {
        assertThat(recoveryCodes).hasSize(10).doesNotHaveDuplicates();
        assertThat(sql.column("select code_hash from recovery_code"))
                .doesNotContain(recoveryCodes.get(0).replace("-", ""));

        Browser browser = withCode(recoveryCodes.get(0).toUpperCase(Locale.ROOT));
        assertThat(withCode(recoveryCodes.get(0)).isLoggedIn()).isFalse();
        browser.open("/account/two-step").fill("Current password", PASSWORD).press("Make new recovery codes");
        assertThat(withCode(recoveryCodes.get(1)).isLoggedIn()).isFalse();
        assertThat(withCode(browser.texts(".codes code").get(0)).isLoggedIn()).isTrue();
    }

    @Test
    void guessingCodesIsThrottledEvenWithFreshFirstSteps() {
        assertThat(IntStream.range(0, 6).map(guess -> withCode("1").status())).endsWith(200, 429);
    }

    @Test
    void aResetDoesNotSkipItButAnAdminCanTurnItOff() {
        Browser admin = loggedIn(Role.ADMIN).open("/admin/users/" + accountId(name));
        String link = admin.press("Make a password link").notice().replaceAll(".*/club", "");
        Browser person = anonymous()
                .open(link)
                .fill("New password", PASSWORD)
                .fill("Confirm password", PASSWORD)
                .press("Save");

        assertThat(person.isLoggedIn()).isFalse();
        assertThat(person.logIn(name, PASSWORD).path()).startsWith("/login/code");
        admin.press("Turn two-step login off");
        assertThat(loggedIn(name).isLoggedIn()).isTrue();
    }

    @Test
    void whereItIsRequiredAnEditorAndTheirTokensActAsMembersUntilItIsOn() {
        String editorName = newUser(Role.EDITOR);
        Browser editor = loggedIn(editorName);
        ApiClient token = ApiClient.of(editor);
        assertThat(loggedIn(Role.ADMIN)
                        .open("/admin/settings/security")
                        .tick("Require two-step", true)
                        .press("Save")
                        .problem("Require two-step"))
                .contains("own account first");

        withCode(recoveryCodes.get(0))
                .open("/admin/settings/security")
                .tick("Require two-step", true)
                .press("Save");

        assertThat(editor.open("/admin").status()).isEqualTo(403);
        assertThat(token.get("/collections/bikes/makers").status()).isEqualTo(403);
        Browser again = loggedIn(editorName);
        assertThat(again.path()).isEqualTo("/account/two-step");
        turnOn(again);
        assertThat(again.open("/admin").status()).isEqualTo(200);
        assertThat(editor.isLoggedIn()).as("a login with the password alone").isFalse();
    }

    @Test
    void anAppThatScansTheQrCodeGivesCodesThatWork() throws ReaderException {
        String member = newUser(Role.MEMBER);
        Browser browser = loggedIn(member).open("/account/two-step");

        URI scanned = URI.create(scan(browser));
        Map<String, List<String>> query = Address.parseQuery(scanned.getRawQuery());
        assertThat(scanned)
                .hasScheme("otpauth")
                .hasHost("totp")
                .hasPath("/Vitrine:" + member)
                .hasParameter("issuer", "Vitrine");
        browser.fill("Code", new Totp(query.get("secret").get(0)).codeAt(Instant.now()))
                .fill("Current password", PASSWORD)
                .press("Turn on");
        assertThat(browser.notice()).isEqualTo("Two-step login is on.");
    }

    /** Paints the rectangles of the page's SVG, and finds the code in that picture as a camera would. */
    private static String scan(Browser browser) throws ReaderException {
        Matcher svg = Pattern.compile("class=\"qr\" viewBox=\"0 0 (\\d+) [^>]*>\\s*<path d=\"([^\"]+)")
                .matcher(browser.source());
        assertThat(svg.find()).isTrue();
        int scale = 4;
        BitMatrix picture = new BitMatrix(scale * Integer.parseInt(svg.group(1)));
        for (String shape : svg.group(2).split("z")) {
            Matcher box = Pattern.compile("M(\\d+) (\\d+)v1h-(\\d+)v-1").matcher(shape);
            assertThat(box.matches()).as(shape).isTrue();
            int width = scale * Integer.parseInt(box.group(3));
            picture.setRegion(
                    scale * Integer.parseInt(box.group(1)) - width,
                    scale * Integer.parseInt(box.group(2)),
                    width,
                    scale);
        }
        return new Decoder().decode(new Detector(picture).detect().getBits()).getText();
    }
}
