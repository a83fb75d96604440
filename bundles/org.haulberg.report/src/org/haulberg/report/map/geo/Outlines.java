package org.haulberg.report.map.geo;

import java.awt.geom.Rectangle2D;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * The world's coasts, lakes, borders and country names in the plane of {@link Mercator}. They are Natural Earth's, at 1:50
 * million, and good to a few kilometres. {@code releng/tools/outlines.py} makes the resource and describes its form.
 */
public final class Outlines {
    private static final double STEPS_PER_DEGREE = 250;

    /** What an outline is. */
    public enum Kind {
        /** A ring around land. */
        LAND,
        /** A ring around a lake. */
        WATER,
        /** A line between countries. */
        BORDER,
        /** A line between the states of a large country. */
        STATE_BORDER,
        /** A line through a country's middle, as long as the country is wide. */
        NAME
    }

    /** A ring or a line. Near the 180th meridian it may reach beyond the world's edge. */
    public record Outline(Kind kind, String name, double[] x, double[] y, Rectangle2D bounds) {}

    /** Reads the resource when it is first needed. */
    private static final class Loaded {
        static final List<Outline> ALL = read();
    }

    private Outlines() {}

    /** All outlines of one kind. */
    public static Stream<Outline> of(Kind kind) {
        return Loaded.ALL.stream().filter(outline -> outline.kind == kind);
    }

    private static List<Outline> read() {
        try (var in = new DataInputStream(
                new BufferedInputStream(new GZIPInputStream(Outlines.class.getResourceAsStream("outlines.gz"))))) {
            List<Outline> all = new ArrayList<>();
            for (int kind = in.read(); kind >= 0; kind = in.read()) {
                all.add(outline(Kind.values()[kind], in));
            }
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException("The base map is damaged", e);
        }
    }

    private static Outline outline(Kind kind, DataInputStream in) throws IOException {
        String name = in.readUTF();
        double[] x = new double[number(in)];
        double[] y = new double[x.length];
        var bounds = new Rectangle2D.Double();
        int east = 0;
        int north = 0;
        for (int k = 0; k < x.length; k++) {
            east += number(in);
            north += number(in);
            x[k] = Mercator.x(east / STEPS_PER_DEGREE);
            y[k] = Mercator.y(north / STEPS_PER_DEGREE);
            if (k == 0) {
                bounds.setRect(x[k], y[k], 0, 0);
            }
            bounds.add(x[k], y[k]);
        }
        return new Outline(kind, name, x, y, bounds);
    }

    private static int number(DataInputStream in) throws IOException {
        int zigzag = 0;
        int next = 0x80;
        for (int shift = 0; next >= 0x80; shift += 7) {
            next = in.readUnsignedByte();
            zigzag |= (next & 0x7F) << shift;
        }
        return zigzag >>> 1 ^ -(zigzag & 1);
    }
}
