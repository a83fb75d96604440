package org.haulberg.report.map.paint;

import java.awt.Color;
import java.util.Arrays;
import org.haulberg.report.map.flow.ColourScale;

/**
 * The diagram's colours. The network is drawn in greys, which leaves every hue to the carriers.
 *
 * @param strong text, plants, markets and selected arcs
 * @param muted junctions, arrowheads and costs
 * @param line arcs
 * @param accent the halo of a selected node
 * @param glow the highlighted lane
 * @param land the paper of a map
 * @param border the borders and names of countries
 */
public record Inks(
        Color paper,
        Color strong,
        Color muted,
        Color line,
        Color accent,
        Color glow,
        Color error,
        Color warning,
        Color land,
        Color sea,
        Color border) {
    /** For the light theme, and for export. */
    public static final Inks LIGHT = of(
            0xffffff, 0x2b3440, 0x5f6873, 0xa3acb6, 0x1668b4, 0xffe680, 0xcf2e21, 0xc77c00, 0xf8f6f1, 0xd6e5ef,
            0xd2c5b4);

    /** For the dark theme. */
    public static final Inks DARK = of(
            0x1e1f22, 0xe4e6e8, 0xa0a6ad, 0x666d76, 0x6cb4f0, 0x6b6028, 0xff8278, 0xf0b850, 0x27282a, 0x141c26,
            0x544e45);

    private static Inks of(int... rgb) {
        Color[] inks = Arrays.stream(rgb).mapToObj(Color::new).toArray(Color[]::new);
        return new Inks(
                inks[0], inks[1], inks[2], inks[3], inks[4], inks[5], inks[6], inks[7], inks[8], inks[9], inks[10]);
    }

    /** The same inks on other paper. */
    public Inks on(Color background) {
        return new Inks(background, strong, muted, line, accent, glow, error, warning, land, sea, border);
    }

    /** The colour of a market with a value; null for NaN. */
    public Color fill(ColourScale scale, double value) {
        return Double.isNaN(value) ? null : scale.colour(value, faded(line, 0.3));
    }

    /** The colour thinned with the paper's, so that only the given share of it remains. */
    public Color faded(Color colour, double share) {
        return ColourScale.mix(paper, colour, share);
    }
}
