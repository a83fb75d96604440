package org.haulberg.report.map.scene;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;

/**
 * A node as it is drawn. Off the UI thread the model objects serve only as keys.
 *
 * @param plant the plant at the node, or null
 * @param market the market at the node, or null
 * @param twin 0, or the node's number among the earlier nodes at exactly the same point
 * @param guessed whether the node is on a map, but only the layout says where
 */
public record Site(
        Node node, String id, String label, double x, double y, Plant plant, Market market, int twin, boolean guessed) {
    /** The node, with its plant and its market. */
    public List<EObject> elements() {
        return Stream.<EObject>of(node, plant, market).filter(Objects::nonNull).toList();
    }

    /** Whether the node has neither a plant nor a market. */
    public boolean junction() {
        return plant == null && market == null;
    }

    Site movedTo(Point2D point) {
        return new Site(node, id, label, point.getX(), point.getY(), plant, market, 0, false);
    }
}
