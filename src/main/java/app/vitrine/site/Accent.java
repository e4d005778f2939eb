package app.vitrine.site;

/** A colour, and the shades of it that stay readable on the light and on the dark page. */
record Accent(int red, int green, int blue) {
    private static final Accent BLACK = new Accent(0, 0, 0);
    private static final Accent WHITE = new Accent(255, 255, 255);
    /** The light and the dark background on which links have the least contrast. */
    static final Accent LIGHT_WASH = of("#efe9db");

    static final Accent DARK_WASH = of("#242826");
    /** A little more than WCAG asks of text. */
    private static final double CONTRAST = 4.8;

    static boolean isColour(String text) {
        return text.matches("#[0-9a-f]{6}");
    }

    static Accent of(String hex) {
        int rgb = Integer.parseInt(hex.substring(1), 16);
        return new Accent(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    /** CSS that overrides the accent's custom properties. */
    String styleSheet() {
        return readableOn(LIGHT_WASH).tokens(BLACK, WHITE) + "@media screen and (prefers-color-scheme: dark){"
                + readableOn(DARK_WASH).tokens(WHITE, DARK_WASH) + "}";
    }

    Accent readableOn(Accent background) {
        Accent towards = background.luminance() > 0.5 ? BLACK : WHITE;
        Accent shade = this;
        for (int step = 1; shade.contrastWith(background) < CONTRAST; step++) {
            shade = mix(towards, step / 50.0);
        }
        return shade;
    }

    double contrastWith(Accent other) {
        return (Math.max(luminance(), other.luminance()) + 0.05) / (Math.min(luminance(), other.luminance()) + 0.05);
    }

    private String tokens(Accent stronger, Accent paper) {
        return ":root{--accent:%s;--accent-strong:%s;--accent-wash:%s;--on-accent:%s}"
                .formatted(hex(), mix(stronger, 0.3).hex(), mix(paper, 0.89).hex(), paper.hex());
    }

    private Accent mix(Accent other, double share) {
        return new Accent(
                (int) Math.round(red + (other.red - red) * share),
                (int) Math.round(green + (other.green - green) * share),
                (int) Math.round(blue + (other.blue - blue) * share));
    }

    private String hex() {
        return "#%02x%02x%02x".formatted(red, green, blue);
    }

    private double luminance() {
        return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
    }

    private static double linear(int channel) {
        double share = channel / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}
