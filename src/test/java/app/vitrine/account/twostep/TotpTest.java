package app.vitrine.account.twostep;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.platform.text.QrCode;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.time.Instant;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotpTest {
    /** The RFC's key for SHA-1, "12345678901234567890". */
    private static final Totp RFC = new Totp("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ");

    @ParameterizedTest
    @CsvSource({
        "59, 94287082",
        "1111111109, 07081804",
        "1111111111, 14050471",
        "1234567890, 89005924",
        "2000000000, 69279037",
        "20000000000, 65353130"
    })
    void codesAreTheLastSixDigitsOfTheVectorsOfRfc6238(long seconds, String eightDigits) {
        assertThat(RFC.codeAt(Instant.ofEpochSecond(seconds))).isEqualTo(eightDigits.substring(2));
    }

    @Test
    void aCodeIsGoodInItsPeriodAndTheTwoBesideIt() {
        assertThat(Stream.of(29, 59, 89, 90)
                        .map(second -> RFC.stepOf("287 082", Instant.ofEpochSecond(second))
                                .isPresent()))
                .containsExactly(true, true, true, false);
    }

    @Test
    void theQrCodeReadsBackAsTheKey() throws Exception {
        String uri = RFC.uri("Bolts & Nuts", "ada1");
        QrCode code = QrCode.of(uri);
        BitMatrix modules = new BitMatrix(code.size() - 8);
        Pattern.compile("M(\\d+) (\\d+)v1h-(\\d+)")
                .matcher(code.path())
                .results()
                .forEach(at -> modules.setRegion(
                        Integer.parseInt(at.group(1)) - Integer.parseInt(at.group(3)) - 4,
                        Integer.parseInt(at.group(2)) - 4,
                        Integer.parseInt(at.group(3)),
                        1));

        assertThat(new Decoder().decode(modules).getText())
                .isEqualTo(
                        "otpauth://totp/Bolts%20%26%20Nuts:ada1?secret=" + RFC.secret() + "&issuer=Bolts%20%26%20Nuts");
    }
}
