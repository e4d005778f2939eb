package app.vitrine.platform.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentTest {
    private static Environment with(String... namesAndValues) {
        Map<String, String> variables = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            variables.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return new Environment(variables::get);
    }

    @Test
    void withNothingSetTheSiteIsLocal() {
        Environment environment = with("VITRINE_PORT", " ");

        assertThat(environment.url("")).isEqualTo("http://127.0.0.1:8080");
        assertThat(environment.data().database())
                .isEqualTo(Path.of("data/vitrine.db").toAbsolutePath());
        assertThat(environment.signup()).isEqualTo("members");
        assertThat(environment.passwordIterations()).isEqualTo(600_000);
        assertThat(environment.isHttps()).isFalse();
    }

    @Test
    void thePublicAddressGivesTheContextPath() {
        Environment environment = with("VITRINE_URL", "https://example.org/club/");

        assertThat(environment.contextPath()).isEqualTo("/club");
        assertThat(environment.isHttps()).isTrue();
        assertThat(environment.setupLink("/club", "t")).isEqualTo("https://example.org/club/setup?token=t");
    }

    @ParameterizedTest
    @CsvSource({"0.0.0.0, http://localhost:8080", "::, http://localhost:8080", "::1, http://[::1]:8080"})
    void theBindAddressGivesOneThatABrowserOpens(String bind, String url) {
        assertThat(with("VITRINE_BIND", bind).url("")).isEqualTo(url);
    }

    @ParameterizedTest
    @CsvSource({
        "VITRINE_PORT, eighty",
        "VITRINE_PORT, 65536",
        "VITRINE_PORT, 99999999999",
        "VITRINE_URL, example.org",
        "VITRINE_URL, ftp://example.org",
        "VITRINE_URL, http://a b",
        "VITRINE_SIGNUP, open",
        "VITRINE_PASSWORD_ITERATIONS, 2048",
        "VITRINE_ADMIN_USER, alone"
    })
    void aWrongValueIsRefusedByItsName(String name, String value) {
        assertThatThrownBy(() -> with(name, value))
                .isInstanceOf(StartException.class)
                .hasMessageContaining(name);
    }
}
