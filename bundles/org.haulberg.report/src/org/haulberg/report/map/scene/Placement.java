package org.haulberg.report.map.scene;

import java.awt.geom.Point2D;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.Node;
import org.haulberg.report.map.layout.Graph;
import org.haulberg.report.map.layout.NetworkLayout;
import org.haulberg.report.map.layout.Points;

/**
 * Where each node is drawn: at its own coordinates, or else where the layout put it. The layout's positions live here,
 * so that looking at a scenario never changes it. Coordinates that are the same for all nodes count as none.
 */
public final class Placement {
    /** Beyond this, distances between coordinates overflow. */
    private static final double LARGEST = 1e150;

    private final List<Node> nodes;
    private final List<Arc> arcs;
    private final Map<Node, Point2D> laidOut = new WeakHashMap<>();

    /** The nodes that a layout has to place, copied so that it can run on any thread. */
    public record Task(List<Node> nodes, int[] from, int[] to, Points given) {
        /** Runs the layout, and gives the positions of the nodes that had none. */
        public Map<Node, Point2D> run(BooleanSupplier cancelled) {
            Points points = NetworkLayout.complete(Graph.of(nodes.size(), from, to), given, cancelled);
            Map<Node, Point2D> found = new IdentityHashMap<>();
            IntStream.range(0, nodes.size())
                    .filter(k -> !given.placed(k))
                    .forEach(k -> found.put(nodes.get(k), new Point2D.Double(points.x()[k], points.y()[k])));
            return found;
        }
    }

    /** Starts with no position from any layout. */
    public Placement(Network network) {
        nodes = network.getNodes();
        arcs = network.getArcs();
    }

    /** Whether this places that network's nodes. */
    public boolean isOf(Network network) {
        return nodes == network.getNodes();
    }

    /** Gives each node's position as things stand, or null for a node that waits for the layout. */
    public Function<Node, Point2D> positions() {
        boolean own = hasCoordinates();
        return node -> own && placed(node) ? point(node) : laidOut.get(node);
    }

    /** Whether the scenario's coordinates say anything about where its nodes are. */
    public boolean hasCoordinates() {
        List<Point2D> points = nodes.stream()
                .filter(Placement::placed)
                .map(Placement::point)
                .distinct()
                .limit(2)
                .toList();
        return points.size() == 2
                || nodes.stream().filter(Placement::placed).limit(2).count() == 1;
    }

    /** The positions that are on the diagram but not in the scenario. */
    public Map<Node, Point2D> unstored() {
        boolean own = hasCoordinates();
        Map<Node, Point2D> unstored = new LinkedHashMap<>();
        nodes.stream()
                .filter(node -> !(own && placed(node)) && laidOut.containsKey(node))
                .forEach(node -> unstored.put(node, laidOut.get(node)));
        return unstored;
    }

    /** The layout of the nodes without a position, if there are any. */
    public Optional<Task> missing() {
        Function<Node, Point2D> positions = positions();
        return nodes.stream().anyMatch(node -> positions.apply(node) == null)
                ? Optional.of(task(positions))
                : Optional.empty();
    }

    /** A new layout of the chosen nodes, around the others. */
    public Task afresh(Predicate<Node> chosen) {
        Function<Node, Point2D> positions = positions();
        return task(node -> chosen.test(node) ? null : positions.apply(node));
    }

    /** Takes over a layout's positions. */
    public void accept(Map<Node, Point2D> positions) {
        laidOut.putAll(positions);
    }

    /** Forgets the layout's positions, as when the scenario's coordinates have changed scale. */
    public void forget() {
        laidOut.clear();
    }

    private Task task(Function<Node, Point2D> positions) {
        Map<Node, Integer> numbers = new IdentityHashMap<>();
        Points given = Points.unplaced(nodes.size());
        for (Node node : nodes) {
            Point2D point = positions.apply(node);
            if (point != null) {
                given.set(numbers.size(), point.getX(), point.getY());
            }
            numbers.put(node, numbers.size());
        }
        List<Arc> whole = arcs.stream()
                .filter(arc -> numbers.containsKey(arc.getFrom()) && numbers.containsKey(arc.getTo()))
                .toList();
        return new Task(
                List.copyOf(nodes),
                whole.stream().mapToInt(arc -> numbers.get(arc.getFrom())).toArray(),
                whole.stream().mapToInt(arc -> numbers.get(arc.getTo())).toArray(),
                given);
    }

    private static boolean placed(Node node) {
        return node.isSetX() && node.isSetY() && Math.abs(node.getX()) < LARGEST && Math.abs(node.getY()) < LARGEST;
    }

    private static Point2D point(Node node) {
        // Adding zero makes −0 equal to 0.
        return new Point2D.Double(node.getX() + 0.0, node.getY() + 0.0);
    }
}
