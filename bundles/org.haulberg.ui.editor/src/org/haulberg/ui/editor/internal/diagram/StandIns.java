package org.haulberg.ui.editor.internal.diagram;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;

/** Finds the nodes and arcs that stand on the diagram for a scenario's other elements. */
public final class StandIns {
    private StandIns() {}

    /** The node or arc that stands for an element, such as the node of a plant or the arc of a tariff. */
    public static Optional<EObject> of(EObject element) {
        if (element instanceof Node || element instanceof Arc) {
            return Optional.of(element);
        } else if (element instanceof Plant plant) {
            return Optional.ofNullable(plant.getNode());
        } else if (element instanceof Market market) {
            return Optional.ofNullable(market.getNode());
        } else if (element instanceof Tariff tariff) {
            return Optional.ofNullable(tariff.getArc());
        }
        return element == null ? Optional.empty() : of(element.eContainer());
    }

    /** What stands for a selection, in its order. A route is shown by its stops, and a lane cost stands for itself. */
    static Set<EObject> ofAll(List<EObject> selection) {
        Set<EObject> shown = new LinkedHashSet<>(2 * selection.size());
        for (EObject element : selection) {
            of(element).ifPresent(shown::add);
            if (element instanceof Route route) {
                shown.addAll(route.getStops());
            } else if (element instanceof LaneCost) {
                shown.add(element);
            }
        }
        return Collections.unmodifiableSet(shown);
    }
}
