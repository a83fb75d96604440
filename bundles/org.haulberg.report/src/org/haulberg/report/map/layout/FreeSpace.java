package org.haulberg.report.map.layout;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Remembers where nodes stand, and finds the nearest spot that keeps a gap from them all. */
final class FreeSpace {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private record Cell(long column, long row) {}

    private final double gap;
    private final Map<Cell, List<Point2D>> taken = new HashMap<>();
    /** How far the last search from a cell went, so that a crowd does not repeat it. */
    private final Map<Cell, Integer> searched = new HashMap<>();

    FreeSpace(double gap) {
        this.gap = gap;
    }

    void take(double x, double y) {
        taken.computeIfAbsent(cell(x, y), cell -> new ArrayList<>()).add(new Point2D.Double(x, y));
    }

    /** Takes the first free spot on a spiral around the point. */
    Point2D takeNear(double x, double y) {
        Point2D spot = new Point2D.Double(x, y);
        int step = searched.getOrDefault(cell(x, y), 0);
        while (!free(spot)) {
            step++;
            double radius = gap * Math.sqrt(step) / 2;
            spot = new Point2D.Double(
                    x + radius * Math.cos(step * GOLDEN_ANGLE), y + radius * Math.sin(step * GOLDEN_ANGLE));
        }
        searched.put(cell(x, y), step);
        take(spot.getX(), spot.getY());
        return spot;
    }

    private boolean free(Point2D spot) {
        Cell centre = cell(spot.getX(), spot.getY());
        for (int around = 0; around < 9; around++) {
            var cell = new Cell(centre.column + around % 3 - 1, centre.row + around / 3 - 1);
            for (Point2D other : taken.getOrDefault(cell, List.of())) {
                if (other.distance(spot) < gap) {
                    return false;
                }
            }
        }
        return true;
    }

    private Cell cell(double x, double y) {
        return new Cell((long) Math.floor(x / gap), (long) Math.floor(y / gap));
    }
}
