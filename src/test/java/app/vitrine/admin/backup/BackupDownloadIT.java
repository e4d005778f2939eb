package app.vitrine.admin.backup;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.account.Role;
import app.vitrine.support.ApiClient;
import app.vitrine.support.Browser;
import app.vitrine.support.PageTest;
import app.vitrine.support.Pictures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BackupDownloadIT extends PageTest {
    @Test
    void aDownloadIsResumedUnlessTheFileIsAnother() throws IOException {
        Browser admin = loggedIn(Role.ADMIN);
        ApiClient.of(admin).upload("/pictures?filename=a.png", Pictures.unique(500));
        String path = admin.open("/admin/backups").press("Back up now").link("Download");
        byte[] whole = admin.get(path).content().readAllBytes();
        String tag = admin.header("ETag");

        admin.send("GET", path, Map.of(), Map.of("Range", "bytes=1000-", "If-Range", tag));
        assertThat(admin.status()).isEqualTo(206);
        assertThat(new String(whole, StandardCharsets.ISO_8859_1)).contains("originals/");
        assertThat(admin.header("Content-Range")).isEqualTo("bytes 1000-" + (whole.length - 1) + "/" + whole.length);
        assertThat(admin.content()).hasBinaryContent(Arrays.copyOfRange(whole, 1000, whole.length));

        for (int back = 1; back < whole.length - 100; back *= 3) {
            int first = whole.length - back - 100;
            assertThat(admin.send("GET", path, Map.of(), Map.of("Range", "bytes=" + first + "-" + (first + 99)))
                            .content())
                    .hasBinaryContent(Arrays.copyOfRange(whole, first, first + 100));
        }

        admin.send("GET", path, Map.of(), Map.of("Range", "bytes=1000-", "If-Range", "\"other\""));
        assertThat(admin.content()).hasBinaryContent(whole);

        admin.send("GET", path, Map.of(), Map.of("Range", "bytes=" + whole.length + "-"));
        assertThat(admin.status()).isEqualTo(416);
        assertThat(admin.header("Content-Range")).isEqualTo("bytes */" + whole.length);
    }
}
