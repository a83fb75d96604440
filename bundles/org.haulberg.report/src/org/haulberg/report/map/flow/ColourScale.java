package org.haulberg.report.map.flow;

import java.awt.Color;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.haulberg.figures.Numbers;
import org.haulberg.report.chart.Palette;

/**
 * Colours for a figure of the markets: from pale to dark for a level, and from the colour of a fall through a neutral one to that of
 * a rise for a change. Among many markets the scale leaves out the extreme fiftieths, which take the colours of its ends.
 *
 * @param change whether the values are relative changes
 * @param cut whether some values lie beyond the ends
 */
public record ColourScale(String title, double low, double high, boolean change, boolean cut) {
    private static final Color[] LEVELS = {new Color(0xFFF0B3), new Color(0xEE7B6B), new Color(0x7A2E9E)};

    private static final int EXTREME = 50;

    /** A scale of changes is never finer than this, so that a solver's rounding gets no colour. */
    private static final double FINEST_CHANGE = 0.01;

    /** The scale for these values, if any of them is a number. */
    static Optional<ColourScale> of(String title, boolean change, DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return Optional.empty();
        }
        double low = sorted[sorted.length / EXTREME];
        double high = sorted[sorted.length - 1 - sorted.length / EXTREME];
        if (change) {
            // Nothing falls by more than all of it.
            high = Math.min(1, Math.max(FINEST_CHANGE, Math.max(high, -low)));
            low = -high;
        }
        return Optional.of(
                new ColourScale(title, low, high, change, sorted[0] < low || sorted[sorted.length - 1] > high));
    }

    /** A colour on the way from one to another. */
    public static Color mix(Color from, Color to, double share) {
        return new Color(
                mix(from.getRed(), to.getRed(), share),
                mix(from.getGreen(), to.getGreen(), share),
                mix(from.getBlue(), to.getBlue(), share));
    }

    /** The colour of a value. The neutral colour, of no change, should be close to the paper's. */
    public Color colour(double value, Color neutral) {
        double place =
                high - low > 1e-6 * Math.abs(high) ? Math.max(0, Math.min(2, 2 * (value - low) / (high - low))) : 1;
        Color[] stops = change ? new Color[] {Palette.fall(), neutral, Palette.rise()} : LEVELS;
        return place <= 1 ? mix(stops[0], stops[1], place) : mix(stops[1], stops[2], place - 1);
    }

    /** The words at the low end. */
    public String lowText() {
        return (cut ? "≤ " : "") + text(low);
    }

    /** The words at the high end. */
    public String highText() {
        return (cut ? "≥ " : "") + text(high);
    }

    private String text(double value) {
        return change ? Numbers.percentChange(value) : Numbers.amount(value);
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }
}
