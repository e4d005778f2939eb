package app.vitrine.platform.config;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
    @ParameterizedTest
    @CsvSource({
        "localhost, true",
        "127.0.0.1, true",
        "[::1], true",
        "192.168.1.4, true",
        "172.20.0.2, true",
        "museum-pc, true",
        "nas.local, true",
        "example.org, false",
        "172.32.0.1, false",
        "10.example.org, false",
        "[2001:db8::1], false"
    })
    void aLocalHostIsKnownByItsSpelling(String host, boolean local) {
        assertThat(Network.isLocalHost(host)).isEqualTo(local);
    }
}
