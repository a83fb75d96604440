package org.haulberg.report.chart;

import java.awt.Color;

/**
 * The colours of charts, maps and diagrams. They read on light and on dark backgrounds. The first six carriers take
 * Okabe and Ito's colours, which stay apart for readers with a colour vision deficiency.
 */
public final class Palette {
    private static final int[] CARRIERS = {
        0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0x999933, 0x8877DD, 0xA6761D, 0x44AA99, 0xAA4499,
        0xD4C12F
    };
    private static final int[] SERIES = {0x6655BB, 0x44AA99, 0xCC6677, 0x999933, 0x77AADD, 0xAA4499, 0x2E8B47, 0xC9A94B
    };

    private Palette() {}

    /** The colour of the carrier at this position in the scenario. Colours repeat after the twelfth. */
    public static Color carrier(int index) {
        return new Color(CARRIERS[Math.floorMod(index, CARRIERS.length)]);
    }

    /** The shipper's colour, which no carrier has. */
    public static Color shipper() {
        return new Color(0x74808F);
    }

    /** A colour for the plant, market or other series at this position in a chart. */
    public static Color series(int index) {
        return new Color(SERIES[Math.floorMod(index, SERIES.length)]);
    }

    /** The colour of something that has risen. */
    public static Color rise() {
        return new Color(0x2A9598);
    }

    /** The colour of something that has fallen. */
    public static Color fall() {
        return new Color(0xC46A1E);
    }
}
