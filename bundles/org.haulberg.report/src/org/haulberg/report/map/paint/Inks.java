package org.haulberg.report.map.paint;

import java.awt.Color;
import java.util.Arrays;

/**
 * The diagram's colours. The network is drawn in greys, which leaves every hue to the carriers.
 *
 * @param strong text, plants, markets and selected arcs
 * @param muted junctions, arrowheads and costs
 * @param line arcs
 * @param accent the halo of a selected node
 * @param glow the highlighted lane
 */
public record Inks(
        Color paper, Color strong, Color muted, Color line, Color accent, Color glow, Color error, Color warning) {
    /** For the light theme, and for export. */
    public static final Inks LIGHT = of(0xffffff, 0x2b3440, 0x5f6873, 0xa3acb6, 0x1668b4, 0xffe680, 0xcf2e21, 0xc77c00);
    /** For the dark theme. */
    public static final Inks DARK = of(0x1e1f22, 0xe4e6e8, 0xa0a6ad, 0x666d76, 0x6cb4f0, 0x6b6028, 0xff8278, 0xf0b850);

    private static Inks of(int... rgb) {
        Color[] colours = Arrays.stream(rgb).mapToObj(Color::new).toArray(Color[]::new);
        return new Inks(colours[0], colours[1], colours[2], colours[3], colours[4], colours[5], colours[6], colours[7]);
    }

    /** The colour thinned with the paper's, so that only the given share of it remains. */
    public Color faded(Color colour, double share) {
        return new Color(
                mix(paper.getRed(), colour.getRed(), share),
                mix(paper.getGreen(), colour.getGreen(), share),
                mix(paper.getBlue(), colour.getBlue(), share));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }
}
