package org.haulberg.report.internal.chart;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.awt.geom.Rectangle2D;
import java.util.Locale;

/**
 * A sans-serif font that measures text by rule instead of asking the system. Charts then lay out the same way on every
 * machine, and SVG can be written on one that has no fonts. The rule errs on the wide side of Arial.
 */
final class ChartFont extends Font {
    static final Font TITLE = new ChartFont(BOLD, 14);
    static final Font TEXT = new ChartFont(PLAIN, 12);
    static final Font SMALL = new ChartFont(PLAIN, 11);

    private static final long serialVersionUID = 1L;
    private static final float ASCENT = 0.93f;
    private static final float DESCENT = 0.24f;

    private ChartFont(int style, int size) {
        super(SANS_SERIF, style, size);
    }

    @Override
    public String getFamily() {
        return SANS_SERIF;
    }

    @Override
    public String getFamily(Locale locale) {
        return SANS_SERIF;
    }

    @Override
    public LineMetrics getLineMetrics(String text, FontRenderContext context) {
        return new Line(text.length(), getSize2D());
    }

    /** The measures of any font, taken as if it were this one at that size. */
    static FontMetrics metrics(Font font) {
        return new Metrics(font);
    }

    private static double width(int letter) {
        if ("iljI.,:;'|!ft ()[]/".indexOf(letter) >= 0) {
            return 0.3;
        }
        if ("mwMW%@→".indexOf(letter) >= 0 || letter >= 0x2E80) {
            return 1;
        }
        return Character.isUpperCase(letter) ? 0.72 : 0.6;
    }

    /** Widths and heights of strings. */
    private static final class Metrics extends FontMetrics {
        private static final long serialVersionUID = 1L;

        Metrics(Font font) {
            super(font);
        }

        @Override
        public int getAscent() {
            return Math.round(ASCENT * font.getSize2D());
        }

        @Override
        public int getDescent() {
            return Math.round(DESCENT * font.getSize2D());
        }

        @Override
        public int stringWidth(String text) {
            double ems = text.codePoints().mapToDouble(ChartFont::width).sum();
            return (int) Math.ceil(ems * font.getSize2D() * (font.isBold() ? 1.08 : 1));
        }

        @Override
        public int charsWidth(char[] letters, int start, int length) {
            return stringWidth(new String(letters, start, length));
        }

        @Override
        public Rectangle2D getStringBounds(String text, Graphics context) {
            return new Rectangle2D.Double(0, -getAscent(), stringWidth(text), getHeight());
        }

        @Override
        public LineMetrics getLineMetrics(String text, Graphics context) {
            return new Line(text.length(), font.getSize2D());
        }
    }

    /** The heights of one line of text. */
    private static final class Line extends LineMetrics {
        private final int length;
        private final float size;

        Line(int length, float size) {
            this.length = length;
            this.size = size;
        }

        @Override
        public int getNumChars() {
            return length;
        }

        @Override
        public float getAscent() {
            return ASCENT * size;
        }

        @Override
        public float getDescent() {
            return DESCENT * size;
        }

        @Override
        public float getLeading() {
            return 0;
        }

        @Override
        public float getHeight() {
            return getAscent() + getDescent();
        }

        @Override
        public int getBaselineIndex() {
            return ROMAN_BASELINE;
        }

        @Override
        public float[] getBaselineOffsets() {
            return new float[3];
        }

        @Override
        public float getStrikethroughOffset() {
            return -getAscent() / 3;
        }

        @Override
        public float getStrikethroughThickness() {
            return 1;
        }

        @Override
        public float getUnderlineOffset() {
            return 1;
        }

        @Override
        public float getUnderlineThickness() {
            return 1;
        }
    }
}
