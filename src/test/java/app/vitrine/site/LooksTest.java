package app.vitrine.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reads the looks' colours from the style sheets. */
class LooksTest {
    private static Map<String, Accent> tokens(Look look, boolean dark) throws IOException {
        Map<String, Accent> colours = new HashMap<>();
        for (int scheme = 0; scheme <= (dark ? 1 : 0); scheme++) {
            add("tokens", ":root {", scheme, colours);
        }
        for (int scheme = 0; scheme <= (dark ? 1 : 0); scheme++) {
            add("looks", ":root[data-look=\"" + look + "\"] {", scheme, colours);
        }
        return colours;
    }

    private static void add(String sheet, String selector, int scheme, Map<String, Accent> colours) throws IOException {
        String rules = Files.readString(Path.of("src-webapp/assets/css", sheet + ".css"))
                .split("@media")[scheme];
        Pattern.compile("--([a-z-]+): (#\\w{6});")
                .matcher(StringUtils.substringBefore(StringUtils.substringAfter(rules, selector), "}"))
                .results()
                .forEach(token -> colours.put(token.group(1), Accent.of(token.group(2))));
    }

    @ParameterizedTest
    @EnumSource
    void textAndBordersStandOutOnEveryBackgroundWithAnyAccent(Look look) throws IOException {
        for (boolean dark : List.of(false, true)) {
            Map<String, Accent> colours = tokens(look, dark);
            colours.put("own accent", Accent.of("#888800").readableOn(dark ? Accent.DARK_WASH : Accent.LIGHT_WASH));
            for (String background : List.of("paper", "surface", "wash")) {
                for (String text : List.of("ink", "soft-ink", "accent", "own accent", "danger")) {
                    assertThat(colours.get(text).contrastWith(colours.get(background)))
                            .as("%s on %s, dark: %s", text, background, dark)
                            .isGreaterThan(4.5);
                }
            }
            assertThat(colours.get("edge").contrastWith(colours.get("surface"))).isGreaterThan(3);
        }
    }
}
