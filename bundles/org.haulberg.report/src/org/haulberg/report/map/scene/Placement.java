package org.haulberg.report.map.scene;

import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.map.layout.Graph;
import org.haulberg.report.map.layout.NetworkLayout;
import org.haulberg.report.map.layout.Points;

/**
 * Where each node is drawn: at its own coordinates, or else where the layout put it. The layout's positions live here,
 * so that looking at a scenario never changes it. An {@code x} and {@code y} that are the same for all nodes count as none.
 */
public final class Placement {
    private final Scenario scenario;
    private final List<Node> nodes;

    /** Replaced and never changed, so that copies can share it. */
    private Map<Node, Point2D> laidOut = Map.of();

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
    public Placement(Scenario scenario) {
        this.scenario = scenario;
        nodes = scenario.getNetwork().getNodes();
    }

    /** A placement with the same positions, which another thread may use while this one is only read. */
    public Placement copy() {
        var copy = new Placement(scenario);
        copy.laidOut = laidOut;
        return copy;
    }

    /** Whether this places that scenario's nodes. */
    public boolean isOf(Scenario other) {
        return nodes == other.getNetwork().getNodes();
    }

    /** Whether the nodes are drawn by their latitude and longitude. */
    public boolean isMap() {
        return Coordinates.of(nodes) instanceof Coordinates.Geographic;
    }

    /** Gives each node's position as things stand, or null for a node that waits for the layout. */
    public Function<Node, Point2D> positions() {
        Coordinates coordinates = Coordinates.of(nodes);
        Predicate<Node> own = own(coordinates);
        return node -> own.test(node) ? coordinates.point(node) : laidOut.get(node);
    }

    /** Whether the scenario's coordinates say anything about where its nodes are. */
    public boolean hasCoordinates() {
        return nodes.stream().anyMatch(own(Coordinates.of(nodes)));
    }

    /** The positions that are on the diagram but not in the scenario. */
    public Map<Node, Point2D> unstored() {
        Map<Node, Point2D> unstored = new LinkedHashMap<>();
        nodes.stream()
                .filter(own(Coordinates.of(nodes)).negate().and(laidOut::containsKey))
                .forEach(node -> unstored.put(node, laidOut.get(node)));
        return unstored;
    }

    /**
     * Writes positions into nodes, which need not be in the scenario yet: as latitude and longitude on a map, and otherwise
     * as {@code x} and {@code y}.
     *
     * @param scale the pixels for each unit of the plane; a coordinate gets the digits that a pixel can tell apart
     */
    public void store(Map<Node, Point2D> positions, double scale) {
        Coordinates coordinates = Coordinates.of(nodes);
        positions.forEach((node, point) -> coordinates.place(node, point, scale));
    }

    /** The scenario as it is drawn. A node that waits for the layout is left out, with its arcs. */
    public Scene scene() {
        Coordinates coordinates = Coordinates.of(nodes);
        boolean map = coordinates instanceof Coordinates.Geographic;
        return new SceneBuilder(scenario).build(positions(), map, node -> map && !coordinates.has(node));
    }

    /** Lays out the nodes that have no position, on this thread, and gives the scene. */
    public Scene completeScene() {
        missing().ifPresent(task -> accept(task.run(() -> false)));
        return scene();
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
        if (!positions.isEmpty()) {
            Map<Node, Point2D> all = new IdentityHashMap<>(laidOut);
            all.putAll(positions);
            laidOut = all;
        }
    }

    /** Forgets the layout's positions, as when the scenario's coordinates have changed scale. */
    public void forget() {
        laidOut = Map.of();
    }

    /** Tells which nodes are drawn at their own coordinates. */
    private Predicate<Node> own(Coordinates coordinates) {
        boolean allAtOnePoint = coordinates instanceof Coordinates.Planar
                && nodes.stream().filter(coordinates::has).limit(2).count() == 2
                && nodes.stream()
                                .filter(coordinates::has)
                                .map(coordinates::point)
                                .distinct()
                                .limit(2)
                                .count()
                        == 1;
        return node -> !allAtOnePoint && coordinates.has(node);
    }

    /** Listed lanes hold their ends together as arcs do, unless the network joins them anyway. */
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
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        BitSet onArcs = new BitSet();
        for (Arc arc : scenario.getNetwork().getArcs()) {
            Integer start = numbers.get(arc.getFrom());
            Integer end = numbers.get(arc.getTo());
            if (start != null && end != null) {
                from.add(start);
                to.add(end);
                onArcs.set(start);
                onArcs.set(end);
            }
        }
        for (Link lane : SceneBuilder.lanes(scenario, numbers)) {
            if (!onArcs.get(lane.from()) || !onArcs.get(lane.to())) {
                from.add(lane.from());
                to.add(lane.to());
            }
        }
        return new Task(List.copyOf(nodes), from.build().toArray(), to.build().toArray(), given);
    }
}
