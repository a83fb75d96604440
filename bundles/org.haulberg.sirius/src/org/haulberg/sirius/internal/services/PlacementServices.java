package org.haulberg.sirius.internal.services;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.sirius.internal.SiriusObjects;

/** Lays out a network diagram as a map, from the nodes' coordinates. It changes the diagram, never the scenario. */
public final class PlacementServices {
    private static final int MARGIN = 60;
    private static final int LEAST_SIDE = 480;
    private static final int SIDE_PER_ROOT_OF_NODES = 150;
    private static final int USUAL_ARC = 220;
    private static final int MOST_STRETCH = 4;

    /** A position on the diagram, in pixels from its top left. */
    record Spot(int x, int y) {}

    /** Whether any node of the element's scenario has both coordinates. */
    public boolean hasCoordinates(EObject element) {
        return !located(ScenarioEdits.scenarioOf(element)).isEmpty();
    }

    /** Centres each node that has coordinates on its spot, and straightens the arcs of a Sirius diagram. */
    public EObject placeNodes(EObject element, EObject diagram) {
        Map<Node, Spot> spots = spots(ScenarioEdits.scenarioOf(element));
        for (EObject entry : SiriusObjects.list(diagram, "ownedAnnotationEntries")) {
            SiriusObjects.value(entry, "data", EObject.class).ifPresent(drawing -> place(drawing, spots));
        }
        return element;
    }

    /** Scales both axes alike, with north up, to a square that grows with the nodes and leaves arcs room for labels. */
    static Map<Node, Spot> spots(Scenario scenario) {
        List<Node> nodes = located(scenario);
        DoubleSummaryStatistics east = nodes.stream().mapToDouble(Node::getX).summaryStatistics();
        DoubleSummaryStatistics north = nodes.stream().mapToDouble(Node::getY).summaryStatistics();
        double extent = Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin());
        double side = Math.max(LEAST_SIDE, SIDE_PER_ROOT_OF_NODES * Math.sqrt(nodes.size()));
        double scale = extent > 0 ? side / extent : 0;
        scale = Math.max(scale, Math.min(MOST_STRETCH * scale, USUAL_ARC / medianArc(scenario)));
        var spots = new HashMap<Node, Spot>();
        for (Node node : nodes) {
            spots.put(
                    node,
                    new Spot(
                            MARGIN + (int) Math.round((node.getX() - east.getMin()) * scale),
                            MARGIN + (int) Math.round((north.getMax() - node.getY()) * scale)));
        }
        return spots;
    }

    /** Infinite if no arc has a length. */
    private static double medianArc(Scenario scenario) {
        Set<Node> located = Set.copyOf(located(scenario));
        double[] lengths = scenario.getNetwork().getArcs().stream()
                .filter(arc -> located.contains(arc.getFrom()) && located.contains(arc.getTo()))
                .mapToDouble(arc -> Math.hypot(
                        arc.getTo().getX() - arc.getFrom().getX(),
                        arc.getTo().getY() - arc.getFrom().getY()))
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        return lengths.length == 0 ? Double.POSITIVE_INFINITY : lengths[lengths.length / 2];
    }

    private static List<Node> located(Scenario scenario) {
        return scenario.getNetwork().getNodes().stream()
                .filter(node -> node.isSetX() && node.isSetY())
                .toList();
    }

    /** Sirius keeps positions in a GMF notation model, whose shapes point at its own, which point at the nodes. */
    private static void place(EObject drawing, Map<Node, Spot> spots) {
        for (EObject shape : SiriusObjects.list(drawing, "children")) {
            Optional<Spot> spot = SiriusObjects.value(shape, "element", EObject.class)
                    .flatMap(SiriusObjects::target)
                    .map(spots::get);
            Optional<EObject> bounds = SiriusObjects.value(shape, "layoutConstraint", EObject.class);
            if (spot.isPresent() && bounds.isPresent()) {
                centre(bounds.get(), "x", "width", spot.get().x());
                centre(bounds.get(), "y", "height", spot.get().y());
            }
        }
        for (EObject edge : SiriusObjects.list(drawing, "edges")) {
            SiriusObjects.value(edge, "bendpoints", EObject.class).ifPresent(bends -> set(bends, "points", List.of()));
            set(edge, "sourceAnchor", null);
            set(edge, "targetAnchor", null);
        }
    }

    private static void centre(EObject bounds, String position, String size, int middle) {
        set(
                bounds,
                position,
                middle - SiriusObjects.value(bounds, size, Integer.class).orElse(0) / 2);
    }

    private static void set(EObject object, String feature, Object value) {
        object.eSet(object.eClass().getEStructuralFeature(feature), value);
    }
}
