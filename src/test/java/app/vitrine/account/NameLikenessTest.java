package app.vitrine.account;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameLikenessTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "josé pérez",
                "JOSE  PEREZ",
                "JosePerez",
                "José-Pérez.",
                "Jose\u0301 Pe\u200Drez",
                "Ｊｏｓé Pérez",
                "José Pérez\u3164",
                "J\u043Esé \u03A1érez"
            })
    void aNameMatchesWhateverItsCaseSpacingAccentsOrAlphabet(String name) {
        assertThat(NameLikeness.of("José Pérez").matches(name)).isTrue();
    }

    @Test
    void caseIsIgnoredInOtherAlphabetsToo() {
        assertThat(NameLikeness.of("Анна").matches("АННА")).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"José Pérez, Josefa Pérez", "Ada 1, Ada 2", "Анна, Алла", "山田, 山本", "🚲, 🎸"})
    void otherNamesDoNotMatch(String name, String other) {
        assertThat(NameLikeness.of(name).matches(other)).isFalse();
    }
}
