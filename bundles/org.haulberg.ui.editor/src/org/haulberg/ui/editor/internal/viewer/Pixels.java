package org.haulberg.ui.editor.internal.viewer;

import org.eclipse.draw2d.geometry.Point;

/** Rounds places in the window for Draw2d, whose integers overflow when a close zoom puts a node far outside. */
final class Pixels {
    private static final double FARTHEST = 20_000;

    private Pixels() {}

    static Point of(double x, double y) {
        return new Point(clamp(x), clamp(y));
    }

    private static int clamp(double value) {
        return (int) Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, value)));
    }
}
