package org.haulberg.report.map.layout;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Finds positions for the nodes that have none, at the scale of those that have one, which never move. Nodes joined to
 * placed ones go among them; the other parts of the network go in rows below. The same input gives the same drawing.
 */
public final class NetworkLayout {
    /** The length of an arc in a network that gives no hint of its scale. */
    public static final double DEFAULT_UNIT = 100;

    private static final double GAP = 0.4;
    private static final double WINDOW_SHAPE = 1.8;
    /** An arc much shorter than this share of its coordinates would vanish in rounding. */
    private static final double RESOLUTION = 1e-12;

    private final Graph graph;
    private final Points given;
    private final Points result;
    private final BooleanSupplier cancelled;
    private final double unit;
    private final FreeSpace space;

    private NetworkLayout(Graph graph, Points given, BooleanSupplier cancelled) {
        this.graph = graph;
        this.given = given;
        this.cancelled = cancelled;
        result = new Points(given.x().clone(), given.y().clone());
        Rectangle2D box = given.bounds();
        unit = Math.max(
                unit(),
                RESOLUTION
                        * (Math.abs(box.getCenterX()) + Math.abs(box.getCenterY()) + box.getWidth() + box.getHeight()));
        space = new FreeSpace(GAP * unit);
    }

    /** The given points with the missing ones filled in. After a cancel the drawing is complete but rough. */
    public static Points complete(Graph graph, Points given, BooleanSupplier cancelled) {
        return new NetworkLayout(graph, given, cancelled).run();
    }

    private Points run() {
        placedNodes().forEach(node -> space.take(given.x()[node], given.y()[node]));
        List<int[]> loose = new ArrayList<>();
        for (int[] component : graph.components(node -> !given.placed(node))) {
            int[] anchors = Arrays.stream(component)
                    .flatMap(node -> Arrays.stream(graph.neighbours(node)))
                    .filter(given::placed)
                    .distinct()
                    .toArray();
            if (anchors.length == 0) {
                loose.add(component);
            } else {
                attach(component, anchors);
            }
        }
        shelve(loose);
        return result;
    }

    private void attach(int[] component, int[] anchors) {
        int[] members = IntStream.concat(Arrays.stream(component), Arrays.stream(anchors))
                .toArray();
        Graph part = graph.induced(members);
        Points fitted = Anchoring.fit(part, ComponentLayout.of(part, cancelled), given.select(members), unit);
        for (int k = 0; k < component.length; k++) {
            place(component[k], fitted.x()[k], fitted.y()[k]);
        }
    }

    private void shelve(List<int[]> components) {
        List<Points> drawings = components.stream()
                .map(part -> ComponentLayout.of(graph.induced(part), cancelled).levelled())
                .toList();
        double area = drawings.stream()
                .map(Points::bounds)
                .mapToDouble(box -> (box.getWidth() + 1) * (box.getHeight() + 1))
                .sum();
        Rectangle2D above = result.bounds();
        double rowLength = Math.max(above.getWidth() / unit, Math.sqrt(WINDOW_SHAPE * area));
        double left = 0;
        double top = placedNodes().findAny().isPresent() ? 1 : 0;
        double rowHeight = 0;
        for (int part = 0; part < drawings.size(); part++) {
            Points drawing = drawings.get(part);
            Rectangle2D box = drawing.bounds();
            if (left > 0 && left + box.getWidth() > rowLength) {
                top += rowHeight + 1;
                left = 0;
                rowHeight = 0;
            }
            for (int k = 0; k < drawing.size(); k++) {
                place(
                        components.get(part)[k],
                        above.getMinX() + unit * (left + drawing.x()[k] - box.getMinX()),
                        above.getMinY() - unit * (top + box.getMaxY() - drawing.y()[k]));
            }
            left += box.getWidth() + 1;
            rowHeight = Math.max(rowHeight, box.getHeight());
        }
    }

    private void place(int node, double x, double y) {
        Point2D spot = space.takeNear(x, y);
        result.set(node, spot.getX(), spot.getY());
    }

    /** The median length of the arcs between placed nodes, or else the room that the placed nodes' spread leaves each node. */
    private double unit() {
        double[] lengths = placedNodes()
                .boxed()
                .flatMapToDouble(node -> Arrays.stream(graph.neighbours(node))
                        .filter(given::placed)
                        .mapToDouble(other -> given.distance(node, other)))
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        if (lengths.length > 0) {
            return lengths[lengths.length / 2];
        }
        Rectangle2D box = given.bounds();
        double extent = Math.max(box.getWidth(), box.getHeight());
        return extent > 0 ? extent / Math.sqrt(graph.size()) : DEFAULT_UNIT;
    }

    private IntStream placedNodes() {
        return IntStream.range(0, graph.size()).filter(given::placed);
    }
}
